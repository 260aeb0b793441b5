import ProgressBar from '@atlaskit/progress-bar/progress-bar';
import type { ReactElement } from 'react';
import type { Failure } from '../../client/drop-outcome';
import { counted } from '../../ui/counted';
import { IssueTable } from '../editing/issue-table';

export interface DropRun {
  /** From 0 to 1. */
  done: number;
  /** Present once it is over. */
  failures?: readonly Failure[];
}

export function DropReport({
  run: { done, failures },
  total,
}: {
  run: DropRun;
  total: number;
}): ReactElement {
  if (!failures)
    return (
      <>
        <p role="status">Changing {counted(total, 'issue')} in Jira…</p>
        <ProgressBar ariaLabel="Progress" value={done} />
      </>
    );
  return (
    <>
      <p role="status">
        Changed {counted(total - failures.length, 'issue')}. {failures.length.toLocaleString()} failed.
      </p>
      <IssueTable
        label="Failures"
        headings={['Why it failed']}
        lines={failures}
        cellsOf={({ error }) => [error]}
      />
    </>
  );
}
