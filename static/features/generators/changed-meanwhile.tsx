import SectionMessage from '@atlaskit/section-message/section-message';
import type { ReactElement } from 'react';
import type { GeneratorView } from '../../../src/contract/generators';
import styles from './generators.module.css';

export function ChangedMeanwhile({ theirs: { config } }: { theirs: GeneratorView }): ReactElement {
  const jql = 'jql' in config ? config.jql : '';
  return (
    <div role="alert">
      <SectionMessage appearance="warning" title="Someone has changed this generator since you opened it">
        <p>Your changes are still here. Save them in place of theirs, or cancel to keep theirs.</p>
        {jql && (
          <p className={styles.theirs}>
            Their query: <code>{jql}</code>
          </p>
        )}
      </SectionMessage>
    </div>
  );
}
