import type { ReactElement } from 'react';
import styles from './cells.module.css';

export function Skeleton(): ReactElement {
  return <span role="img" aria-label="Loading" className={styles.skeleton} />;
}
