import { useEffect, useRef, useState } from 'react';
import { editStep } from '../../client/edit-step';
import { type ChangeOutcome, changesBack, type IssueChange } from '../../client/issue-changes';
import type { LensClient } from '../../client/lens-client';
import type { JiraStep } from '../../client/undoing';
import { counted } from '../../ui/counted';

export interface Run {
  changes: readonly IssueChange[];
  isUndo: boolean;
  outcomes: readonly ChangeOutcome[];
  state: 'running' | 'stopping' | 'ended';
}

interface BulkRun {
  run: Run | undefined;
  start: (changes: readonly IssueChange[]) => Promise<void>;
  undo: () => Promise<void>;
  /** Sends the changes that failed or were not reached. */
  retry: () => Promise<void>;
  /** The batch that is on its way still ends. */
  stop: () => void;
}

/** Changes many issues with progress. All that it has made is one step to undo, also after the dialog closes. */
export function useBulkRun({ connection, edits, undoing }: LensClient, name = 'edit'): BulkRun {
  const [run, setRun] = useState<Run>();
  const stopping = useRef<AbortController>();
  const step = useRef<JiraStep>();
  useEffect(() => () => stopping.current?.abort(), []);
  const update = (change: Partial<Run>): void => setRun((now) => now && { ...now, ...change });

  /** `earlier` are the outcomes of the changes that need not be sent again. */
  const start = async (
    changes: Run['changes'],
    isUndo = false,
    earlier: Run['outcomes'] = [],
  ): Promise<void> => {
    const { signal } = (stopping.current = new AbortController());
    setRun({ changes, isUndo, outcomes: earlier, state: 'running' });
    const done = new Set(earlier.map(({ issue }) => issue.id));
    const onProgress = (outcomes: Run['outcomes']): void => update({ outcomes: [...earlier, ...outcomes] });
    const sent = edits.change(
      changes.filter(({ issue }) => !done.has(issue.id)),
      { signal, onProgress },
    );
    if (step.current) undoing.forget(step.current);
    if (!isUndo) {
      const all = sent.then((outcomes) => [...earlier, ...outcomes]);
      step.current = editStep(
        connection,
        edits,
        { name, what: `the ${name} of ${counted(changes.length, 'issue')}` },
        all,
      );
      undoing.record(step.current);
    }
    await sent;
    update({ state: 'ended' });
  };

  const undo = async (): Promise<void> => run && start(changesBack(run.outcomes), true);
  const retry = async (): Promise<void> =>
    run &&
    start(
      run.changes,
      run.isUndo,
      run.outcomes.filter(({ refusal }) => !refusal),
    );
  const stop = (): void => {
    stopping.current?.abort();
    update({ state: 'stopping' });
  };
  return { run, start, undo, retry, stop };
}
