import Spinner from '@atlaskit/spinner/spinner';
import type { ReactElement } from 'react';
import styles from './loading.module.css';

export function Loading({ label }: { label: string }): ReactElement {
  return (
    <div role="status" className={styles.loading}>
      <Spinner size="large" label={label} delay={150} />
    </div>
  );
}
