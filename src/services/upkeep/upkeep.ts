import { DAY, MINUTE } from '../../contract/time';
import {
  deletePurgedLens,
  deleteUnheldIssues,
  deleteUnusedBlobs,
  deleteUnusedFields,
  purgeExpiredLenses,
  readLensesBehind,
  readLensesWithUnusedBlobs,
  readLogTrims,
  readPurgedLenses,
  trimAuditTrail,
  trimLog,
} from '../../storage/clean-up';
import { readLens } from '../../storage/lenses';
import { deleteUnnamedRefs } from '../../storage/ref-sweep';
import { readSweptAt, writeSweptAt } from '../../storage/sweep-marks';
import { StoredTree } from '../../storage/tree-store';
import { deleteGoneWatchers } from '../../storage/watchers';
import { eachAlone } from '../platform/each-alone';
import { optional } from '../platform/error-reports';
import { measureCache } from '../quotas/cached-issues';
import { measureUse } from '../quotas/measure-use';

/** Of the schedule's 15 minutes. A chore takes up no further lens after this, and goes on in the next hour. */
const CHORE_MS = 1.25 * MINUTE;

type Chore = (until: number) => Promise<unknown>;

/** In a new order each time, so that a lens that takes the whole of a chore's time cannot always come first. */
const forEach =
  <Item>(find: () => Promise<Item[]>, work: (item: Item, until: number) => Promise<void>): Chore =>
  async (until) => {
    const items = await find();
    const start = Math.floor(Math.random() * items.length);
    return eachAlone([...items.slice(start), ...items.slice(0, start)], (item) => work(item, until), until);
  };

async function finishCommit(lensId: string, until: number): Promise<void> {
  const lens = await readLens(lensId);
  if (lens) await (await StoredTree.read(lens)).materialise(until);
}

async function sweepRefsDaily(): Promise<void> {
  if (Date.now() - ((await readSweptAt('refs')) ?? 0) < DAY) return;
  await deleteUnnamedRefs();
  await writeSweptAt('refs', Date.now());
}

const CHORES: Chore[] = [
  purgeExpiredLenses,
  forEach(readPurgedLenses, deletePurgedLens),
  forEach(readLensesBehind, finishCommit),
  forEach(readLogTrims, trimLog),
  trimAuditTrail,
  forEach(readLensesWithUnusedBlobs, deleteUnusedBlobs),
  deleteUnheldIssues,
  deleteUnusedFields,
  deleteGoneWatchers,
  sweepRefsDaily,
  (until) => measureUse(until),
  measureCache,
];

/** Finishes what was cut off and deletes what has expired. One failing chore, or lens, does not hold up the rest. */
export async function runUpkeep(): Promise<void> {
  for (const chore of CHORES) await optional('upkeep', chore(Date.now() + CHORE_MS));
}
