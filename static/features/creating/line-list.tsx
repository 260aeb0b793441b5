import Button from '@atlaskit/button/default/button';
import Spinner from '@atlaskit/spinner/spinner';
import type { ReactElement } from 'react';
import styles from './creating.module.css';
import type { Line } from './use-lines';

interface Props {
  lines: readonly Line[];
  onRetry: (line: Line) => void;
  onDiscard: (line: Line) => void;
}

/** The latest first, next to where the next is typed. */
export function LineList({ lines, onRetry, onDiscard }: Props): ReactElement {
  return (
    <ul aria-label="New issues" tabIndex={0} className={styles.lines}>
      {lines.toReversed().map((line) => (
        <li key={line.id}>
          <span className={styles.key}>
            {line.key ?? (line.failure ? 'Not created' : <Spinner size="xsmall" label="Creating" />)}
          </span>
          <span className={styles.summary}>{line.summary}</span>
          {line.failure && (
            <>
              <Button spacing="compact" onClick={() => onRetry(line)}>
                Try again
              </Button>
              <Button spacing="compact" appearance="subtle" onClick={() => onDiscard(line)}>
                Discard
              </Button>
              <span role="alert" className={styles.failure}>
                {line.failure}
              </span>
            </>
          )}
        </li>
      ))}
    </ul>
  );
}
