import Button from '@atlaskit/button/default/button';
import CrossIcon from '@atlaskit/icon/core/cross';
import type { ReactElement } from 'react';
import type { Issue } from '../../../src/contract/issues';
import styles from './adding.module.css';

interface Props {
  issues: Issue[];
  onRemove: (issue: Issue) => void;
}

const SmallCross = (): ReactElement => <CrossIcon label="" size="small" />;

/** Picks outlive the search that found them, so they are listed apart from its results. */
export function PickedIssues({ issues, onRemove }: Props): ReactElement | null {
  if (issues.length === 0) return null;
  return (
    <div role="group" aria-label="Picked issues" className={styles.picked}>
      {issues.map((issue) => (
        <Button
          key={issue.id}
          spacing="compact"
          iconAfter={SmallCross}
          aria-label={`Remove ${issue.key}`}
          onClick={() => onRemove(issue)}
        >
          {issue.key}
        </Button>
      ))}
    </div>
  );
}
