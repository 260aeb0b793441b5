import type { RunPhase } from '../../contract/generators';
import type { Results } from '../../core/generators/results';
import type { PlacedTree } from '../../core/tree/placed-tree';

/** The invocation's time is nearly up; the run goes on in another. */
export class OutOfTime extends Error {}

/** A run in progress. `results` is valid after every step, so that it can be saved and taken up again. */
export interface Work {
  tree: PlacedTree;
  /** What is known so far. A full run starts with nothing, and any other with the last results. */
  results: Results;
  lastGood: Results;
  full: boolean;
  /** Issues that have changed in Jira, and are already fresh in the cache. */
  changed: ReadonlySet<string>;
  /** Generator rows whose query Jira refused. */
  failedRows: Set<string>;
  /** Whether whole queries were run, whose answers may lag behind recent changes. */
  searched: boolean;
  /** Throws `OutOfTime` when it is. */
  checkTime: () => void;
  enter: (phase: RunPhase) => Promise<void>;
}
