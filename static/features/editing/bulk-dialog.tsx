import Button from '@atlaskit/button/default/button';
import ProgressBar from '@atlaskit/progress-bar/progress-bar';
import type { ReactElement, ReactNode } from 'react';
import type { FieldInfo } from '../../../src/contract/fields';
import { type Edit, type EditRequest, toChanges } from '../../client/issue-changes';
import type { LensClient } from '../../client/lens-client';
import { counted } from '../../ui/counted';
import { FormDialog } from '../../ui/form-dialog';
import { valueInWords } from './drafts';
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

function RunReport({ run }: { run: Run }): ReactElement {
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
  client: LensClient;
  count: number;
  /** Absent until the form says what is to be done. */
  preview: { field: FieldInfo; edits: readonly Edit[] } | undefined;
  /** The rest of the request, or nothing if the form has a problem, which it then shows. */
  confirm: () => Pick<EditRequest, 'screen'> | undefined;
  onClose: () => void;
  children: ReactNode;
}

/** Takes a change to many issues from its preview, through its progress, to its failures and its undo. */
export function BulkDialog({
  title,
  client,
  count,
  preview,
  confirm,
  onClose,
  children,
}: Props): ReactElement {
  const { run, start, undo, retry, stop } = useBulkRun(client);
  const isRunning = run !== undefined && run.state !== 'ended';

  const made = run?.outcomes.filter(({ refusal }) => !refusal).length ?? 0;

  const apply = (): void => {
    const rest = !run && confirm();
    if (rest && preview) void start(toChanges({ ...rest, field: preview.field.id, edits: preview.edits }));
  };

  const footer = isRunning ? (
    <Button key="stop" autoFocus onClick={stop}>
      Stop
    </Button>
  ) : (
    <>
      {made < (run?.changes.length ?? 0) && <Button onClick={() => void retry()}>Try the rest again</Button>}
      {!run?.isUndo && made > 0 && <Button onClick={() => void undo()}>Undo</Button>}
      <Button appearance="primary" autoFocus onClick={onClose}>
        Done
      </Button>
    </>
  );

  const knowsOld = preview?.edits.every(({ expected }) => expected !== undefined);
  return (
    <FormDialog
      title={title}
      width="medium"
      submitLabel={`Update ${counted(count, 'issue')}`}
      footer={run && footer}
      onSubmit={apply}
      onClose={isRunning ? stop : onClose}
    >
      {run ? <RunReport run={run} /> : children}
      {!run && preview && (
        <IssueTable
          label="Preview"
          headings={knowsOld ? ['Now', 'Will be'] : [`${preview.field.name} will be`]}
          lines={preview.edits}
          cellsOf={({ expected = null, value }) =>
            (knowsOld ? [expected, value] : [value]).map((one) => valueInWords(preview.field, one))
          }
        />
      )}
    </FormDialog>
  );
}
