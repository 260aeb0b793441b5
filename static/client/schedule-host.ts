import type { Connection } from './connection';
import type { StepWords } from './edit-step';
import type { ChangeOutcome, IssueChange, Progress } from './issue-changes';
import type { LoadedLens } from './lens-loader';
import type { OutlineSync } from './outline-sync';
import type { Undoing } from './undoing';

/** What a schedule needs of its `LensClient`. It cannot name that class, whose formulas read the schedule. */
export interface ScheduleHost {
  connection: Connection;
  lensId: string;
  sync: OutlineSync;
  undoing: Undoing;
  subscribe: (listener: () => void) => () => void;
  getState: () => {
    shown?: {
      loaded: LoadedLens;
      current: { awaited: readonly string[]; preload: (fieldId: string) => () => void };
    };
  };
  changeIssues: (
    changes: readonly IssueChange[],
    words: StepWords,
    progress?: Progress,
  ) => Promise<ChangeOutcome[]>;
}
