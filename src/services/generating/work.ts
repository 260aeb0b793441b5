import type { RunPhase } from '../../contract/generators';
import type { Results } from '../../core/generators/results';
import type { PlacedRow, PlacedTree } from '../../core/tree/placed-tree';
import { chargedTo } from '../../jira/charges';
import type { Coverage } from './coverage';

/** The invocation's time is nearly up; the run goes on in another. */
export class OutOfTime extends Error {}

/** A run in progress. `results` is valid after every step, so that it can be saved and taken up again. */
export interface Work {
  tree: PlacedTree;
  ownerId: string;
  /** What is known so far. It starts as the last results. */
  results: Results;
  lastGood: Results;
  /** A person, a change of rows or a schedule asked for it. Any other run only follows changed issues. */
  asked: boolean;
  /** All that is known is checked against Jira. */
  full: boolean;
  /** When it last was. */
  checkedAt: number;
  /** The person who caused the run, if one did. */
  payer?: string;
  /** Issues that have changed in Jira. */
  changed: ReadonlySet<string>;
  coverage: Coverage;
  /** Extra fields that the generators need of every issue. */
  fields: string[];
  /** Generator rows whose query Jira refused. */
  failedRows: Set<string>;
  /** Whether whole queries were run, whose answers may lag behind recent changes. */
  searched: boolean;
  /** Throws `OutOfTime` when it is. */
  checkTime: () => void;
  enter: (phase: RunPhase) => Promise<void>;
  /** Lets people see the rows of new inserters that have been found so far, once they are `stored`. */
  showSoFar: (stored: Promise<unknown>) => Promise<void>;
}

/** Refresh also asks again for what no count can vouch for. */
export const isRefresh = ({ full, payer }: Work): boolean => full && payer !== undefined;

/** A generator's work is charged to whoever caused the run, and failing that to its author. */
export function onBehalfOf<Out>({ payer }: Work, { content }: PlacedRow, act: () => Out): Out {
  const authorId = content.kind === 'generator' ? content.generator.authorId : undefined;
  return chargedTo({ accountId: payer ?? authorId }, act);
}
