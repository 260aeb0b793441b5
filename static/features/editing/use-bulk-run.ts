import { useEffect, useRef, useState } from 'react';
import { MAX_EDITS_PER_CALL } from '../../../src/contract/limits';
import { chunks } from '../../../src/core/batching/batches';
import { type EditRequest, editsBack, type IssueEdits, type Outcome } from '../../client/issue-edits';

export interface Run {
  request: EditRequest;
  isUndo: boolean;
  outcomes: Outcome[];
  state: 'running' | 'stopping' | 'ended';
}

interface BulkRun {
  run: Run | undefined;
  start: (request: EditRequest) => Promise<void>;
  undo: () => Promise<void>;
  /** Sends the edits that failed or were not reached. */
  retry: () => Promise<void>;
  /** The batch that is on its way still ends. */
  stop: () => void;
}

export function useBulkRun(edits: IssueEdits): BulkRun {
  const [run, setRun] = useState<Run>();
  const stopped = useRef(false);
  useEffect(() => () => void (stopped.current = true), []);
  const update = (change: Partial<Run>): void => setRun((now) => now && { ...now, ...change });

  /** `made` are the outcomes of the request's edits that need not be sent again. */
  const start = async (request: EditRequest, isUndo = false, made: Outcome[] = []): Promise<void> => {
    stopped.current = false;
    edits.recent.set(['bulk']);
    let outcomes = made;
    setRun({ request, isUndo, outcomes, state: 'running' });
    const done = new Set(made.map(({ issue }) => issue.id));
    const left = request.edits.filter(({ issue }) => !done.has(issue.id));
    for (const batch of chunks(left, MAX_EDITS_PER_CALL)) {
      if (stopped.current) break;
      outcomes = [...outcomes, ...(await edits.save({ ...request, edits: batch }))];
      update({ outcomes });
    }
    update({ state: 'ended' });
  };

  const undo = async (): Promise<void> => {
    if (run) await start({ field: run.request.field, edits: editsBack(run.outcomes) }, true);
  };
  const retry = async (): Promise<void> => {
    if (run)
      await start(
        run.request,
        run.isUndo,
        run.outcomes.filter(({ refusal }) => !refusal),
      );
  };

  const stop = (): void => {
    stopped.current = true;
    update({ state: 'stopping' });
  };
  return { run, start, undo, retry, stop };
}
