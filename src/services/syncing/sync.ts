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
import { readLensesInUse } from '../../storage/lenses-in-use';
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
import { pauseUntil, tellPages } from './tell-pages';

const RESERVE_MS = 5 * MINUTE;
/** About as long as a change takes to be fetched, and to be in a lens's rows. */
const [FIELDS_BEAT_MS, ROWS_BEAT_MS] = [450, 1_300];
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

async function syncBatch(hints: readonly Hint[], start: number): Promise<void> {
  const synced = await syncIssues(hints, await readLensesInUse());
  await addRoutedHints(synced.routed);
  // As a request, so that the lens says that it is waiting, whether or not anything matched.
  await addRequests(synced.unpaid, {});
  const isEvent = (hint: Hint): boolean => !isRecheck(hint) && hint.kind !== 'swept';
  await fileHints(hints.filter(isEvent), start, synced.rechecks);
  await deleteHints(hints.filter((hint) => !isEvent(hint)));
  await together([
    tellPages(synced.mayShow, start, FIELDS_BEAT_MS),
    follow(synced, start + FOLLOWING_MS),
    synced.rechecks.some(({ kind }) => kind === 'recheck') &&
      optional('queue', pushJobs([{ job: 'sync' }], RECHECK_MS)),
  ]);
  await tellPages(synced.mayRearrange, start, ROWS_BEAT_MS);
  if (hints.length > BULK_HINTS) await pauseUntil(start + BULK_EVERY_MS);
}

async function syncAll(until: number): Promise<void> {
  // Small enough that a batch always fits what background work may spend in an hour.
  const size = Math.ceil(hourlyBudget() / 20);
  while (Date.now() < deadline(RESERVE_MS)) {
    const start = Date.now();
    const due = await readDueHints(SITE);
    if (due.length === 0 && start >= until) return;
    // An event has marked its own issue. A hint that says nothing more came from elsewhere, or from release 1.0.0.
    const unmarked = due.filter((hint) => altersAccess(hint) && !hint.aspects);
    await markStale(
      unmarked.map(({ subjectId }) => subjectId),
      true,
    );
    const ofProjects = due.filter(({ kind }) => kind.startsWith('project'));
    if (ofProjects.length > 0) await expandProjects(ofProjects);
    else if (due.length > 0) await syncBatch(due.slice(0, size), start);
    else await pauseUntil(until + 1);
  }
  await pushJobs([{ job: 'sync' }]);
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
