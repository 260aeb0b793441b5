import Button from '@atlaskit/button/default/button';
import ProgressBar from '@atlaskit/progress-bar/progress-bar';
import type { ReactElement, ReactNode } from 'react';
import type { IssueChange } from '../../client/issue-changes';
import type { LensClient } from '../../client/lens-client';
import { counted } from '../../ui/counted';
import { FormDialog } from '../../ui/form-dialog';
import { IssueTable } from './issue-table';
import { type Run, useBulkRun } from './use-bulk-run';

function runInWords({ isUndo, changes, outcomes, state }: Run): string {
  const total = changes.length;
  if (state === 'stopping') return 'Stopping after the issues that are on their way…';
  if (state === 'running') return `${isUndo ? 'Undoing' : 'Updating'}: ${outcomes.length} of ${total} done…`;
  const failed = outcomes.filter(({ refusal }) => refusal).length;
  const left = total - outcomes.length;
  return [
    `${isUndo ? 'Restored' : 'Updated'} ${counted(outcomes.length - failed, 'issue')}.`,
    failed > 0 ? ` ${failed} failed.` : '',
    left > 0 ? ` Stopped with ${left} left untouched.` : '',
  ].join('');
}

export function RunReport({ run }: { run: Run }): ReactElement {
  const failures = run.outcomes.filter(({ refusal }) => refusal);
  return (
    <>
      <p role="status">{runInWords(run)}</p>
      {run.state !== 'ended' && (
        <ProgressBar ariaLabel="Progress" value={run.outcomes.length / run.changes.length} />
      )}
      {failures.length > 0 && (
        <IssueTable
          label="Failures"
          headings={['Why it failed']}
          lines={failures}
          cellsOf={({ refusal }) => [refusal?.error ?? '']}
        />
      )}
    </>
  );
}

interface Props {
  title: string;
  /** As in "Undo edit". */
  name?: string;
  width?: 'medium' | 'large';
  client: LensClient;
  count: number;
  /** The changes to make, or nothing if the form has a problem, which it then shows. */
  confirm: () => readonly IssueChange[] | undefined;
  /** In place of the form's two buttons. */
  formFooter?: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** Takes changes to many issues from their form, through their progress, to their failures and their undo. */
export function RunDialog(props: Props): ReactElement {
  const { title, name, width = 'medium', client, count, confirm, formFooter, onClose, children } = props;
  const { run, start, undo, retry, stop } = useBulkRun(client, name);
  const isRunning = run !== undefined && run.state !== 'ended';
  const made = run?.outcomes.filter(({ refusal }) => !refusal).length ?? 0;

  const apply = (): void => {
    const changes = !run && confirm();
    if (changes) void start(changes);
  };

  const footer = isRunning ? (
    <Button key="stop" autoFocus onClick={stop}>
      Stop
    </Button>
  ) : (
    <>
      {made < (run?.changes.length ?? 0) && <Button onClick={() => void retry()}>Try the rest again</Button>}
      {!run?.isUndo && made > 0 && <Button onClick={() => void undo()}>Undo</Button>}
      <Button key="done" appearance="primary" autoFocus onClick={onClose}>
        Done
      </Button>
    </>
  );

  return (
    <FormDialog
      title={title}
      width={width}
      submitLabel={`Update ${counted(count, 'issue')}`}
      footer={run ? footer : formFooter}
      onSubmit={apply}
      onClose={isRunning ? stop : onClose}
    >
      {run ? <RunReport run={run} /> : children}
    </FormDialog>
  );
}
