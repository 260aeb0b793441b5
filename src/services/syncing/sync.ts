import { MINUTE } from '../../contract/time';
import { together } from '../../core/batching/batches';
import { hourlyBudget } from '../../jira/budget';
import { deadline } from '../../jira/invocation';
import {
  addRoutedHints,
  deleteHints,
  fileHints,
  type Hint,
  readDueHints,
  RECHECK_MS,
  SITE,
} from '../../storage/hints';
import { markStale } from '../../storage/issue-states';
import { type LensInUse, readLensesInUse } from '../../storage/lenses-in-use';
import { pushJobs } from '../../storage/queue';
import { addRequests } from '../../storage/runs';
import { deleteStall, readStall, writeStall } from '../../storage/stalled-sync';
import { FOLLOWING_MS, runLens } from '../generating/run-lens';
import { optional } from '../platform/error-reports';
import { failureOf } from '../runs/failures';
import { GATHER_MS, queueRun } from '../runs/run-requests';
import { altersAccess } from './note-event';
import { expandProjects } from './projects';
import { isRecheck, type Synced, syncIssues } from './sync-issues';
import { nextBeat, pauseUntil, tellPages } from './tell-pages';

const RESERVE_MS = 5 * MINUTE;
/** About as long as a change takes to be fetched, and to be in a lens's rows. */
const [FIELDS_BEAT_MS, ROWS_BEAT_MS] = [600, 2_000];
/** While a hint waits for its beat, this sync holds the queue's one place, so it looks for new events this often. */
const LOOK_EVERY_MS = 400;
/** A bulk change is worked off in batches this far apart, which leaves SQL to people. */
const [BULK_HINTS, BULK_EVERY_MS] = [50, 4_000];

/** Run here rather than through the queue, whose rate a change to many lenses would pass. */
async function follow({ routed, vouched }: Synced, followUntil: number): Promise<void> {
  // Those in doubt or with long queries go last, as they are the slow ones.
  const lensIds = [...routed.keys()].sort((a, b) => Number(vouched.has(b)) - Number(vouched.has(a)));
  for (const lensId of lensIds) {
    const running =
      Date.now() < followUntil
        ? runLens(lensId, { followUntil, vouched: vouched.has(lensId) })
        : queueRun(lensId, GATHER_MS);
    await optional('run', running);
  }
}

/** Gives the lenses whose rows may have changed. Their pages are still to be told. */
async function syncBatch(hints: readonly Hint[], start: number): Promise<LensInUse[]> {
  const synced = await syncIssues(hints, await readLensesInUse());
  await addRoutedHints(synced.routed);
  // As a request, so that the lens says that it is waiting, whether or not anything matched.
  await addRequests(synced.unpaid, {});
  await fileHints(
    hints.filter((hint) => !isRecheck(hint)),
    start,
    synced.rechecks,
  );
  await deleteHints(hints.filter(isRecheck));
  await together([
    tellPages(synced.mayShow, nextBeat(start, FIELDS_BEAT_MS)),
    follow(synced, start + FOLLOWING_MS),
    synced.rechecks.some(({ kind }) => kind === 'recheck') &&
      optional('queue', pushJobs([{ job: 'sync' }], RECHECK_MS)),
  ]);
  return synced.mayRearrange.filter(({ watched }) => watched);
}

/** The hints that are due, with every issue marked whose access one of them puts in doubt. */
async function takeDueHints(): Promise<Hint[]> {
  const due = await readDueHints(SITE);
  // An event has marked its own issue. A hint that says nothing more came from elsewhere, or from release 1.0.0.
  const unmarked = due
    .filter((hint) => altersAccess(hint) && !hint.aspects)
    .map(({ subjectId }) => subjectId);
  await markStale(unmarked, true);
  return due;
}

async function syncAll(until: number): Promise<void> {
  // Small enough that a batch always fits what background work may spend in an hour.
  const size = Math.ceil(hourlyBudget() / 20);
  let owed: { at: number; lenses: LensInUse[] }[] = [];
  const tellUpTo = async (time: number): Promise<void> => {
    for (const { at, lenses } of owed.filter((one) => one.at <= time)) await tellPages(lenses, at);
    owed = owed.filter(({ at }) => at > time);
  };
  try {
    while (Date.now() < deadline(RESERVE_MS)) {
      await tellUpTo(Date.now() + LOOK_EVERY_MS / 2);
      const [start, due] = [Date.now(), await takeDueHints()];
      const ofProjects = due.filter(({ kind }) => kind.startsWith('project'));
      if (ofProjects.length > 0) await expandProjects(ofProjects);
      else if (due.length > 0) {
        const lenses = await syncBatch(due.slice(0, size), start);
        if (lenses.length > 0) owed.push({ at: nextBeat(start, ROWS_BEAT_MS), lenses });
        if (due.length > BULK_HINTS) await pauseUntil(start + BULK_EVERY_MS);
      } else if (owed.length > 0)
        await pauseUntil(Math.min(start + LOOK_EVERY_MS, ...owed.map(({ at }) => at)));
      else if (start < until) await pauseUntil(until + 1);
      else return;
    }
    await pushJobs([{ job: 'sync' }]);
  } finally {
    await tellUpTo(Infinity);
  }
}

/**
 * Brings the cache and the lenses in use up to date with the hints, and with those that come before `until`. While it
 * cannot, open lenses say so.
 */
export async function sync(until = 0): Promise<void> {
  try {
    await syncAll(Math.min(until, Date.now() + 1_000));
  } catch (error) {
    await optional('stall', writeStall({ failure: failureOf(error) }));
    throw error;
  }
  if (await readStall()) await deleteStall();
}
