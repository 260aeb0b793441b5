import { useEffect, useRef, useState } from 'react';
import { MAX_EDITS_PER_CALL } from '../../src/contract/limits';
import { chunks } from '../../src/tree/batches';
import type { EditRequest, IssueEdits, Outcome } from './issue-edits';

export interface Run {
  field: string;
  isUndo: boolean;
  total: number;
  outcomes: Outcome[];
  state: 'running' | 'stopping' | 'ended';
}

interface BulkRun {
  run: Run | undefined;
  start: (request: EditRequest) => Promise<void>;
  undo: () => Promise<void>;
  /** The batch that is on its way still ends. */
  stop: () => void;
}

export function useBulkRun(edits: IssueEdits): BulkRun {
  const [run, setRun] = useState<Run>();
  const stopped = useRef(false);
  useEffect(() => () => void (stopped.current = true), []);
  const update = (change: Partial<Run>): void => setRun((now) => now && { ...now, ...change });

  const start = async (request: EditRequest, isUndo = false): Promise<void> => {
    stopped.current = false;
    let outcomes: Outcome[] = [];
    setRun({ field: request.field, isUndo, total: request.edits.length, outcomes, state: 'running' });
    for (const batch of chunks(request.edits, MAX_EDITS_PER_CALL)) {
      if (stopped.current) break;
      outcomes = [...outcomes, ...(await edits.save({ ...request, edits: batch }))];
      update({ outcomes });
    }
    update({ state: 'ended' });
  };

  const undo = async (): Promise<void> => {
    if (!run) return;
    const back = run.outcomes.flatMap(({ issue, refusal, before = null, after }) =>
      refusal ? [] : { issue, value: before, expected: after },
    );
    await start({ field: run.field, edits: back }, true);
  };

  const stop = (): void => {
    stopped.current = true;
    update({ state: 'stopping' });
  };
  return { run, start, undo, stop };
}
