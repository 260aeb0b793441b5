import { DAY, HOUR, MINUTE } from '../../contract/time';
import { failedWith } from '../../jira/jira-error';
import { ANY_ISSUE } from '../../jira/jql-text';
import { hourlyBudget } from '../../jira/rate-limiter';
import { BACKGROUND } from '../../jira/request';
import { countIssues, searchIds } from '../../jira/search';
import { addHints, deleteOldWindows, readDueHints, SITE } from '../../storage/hints';
import { isPlain, readAccessFacts } from '../../storage/issue-access';
import { markStale } from '../../storage/issue-states';
import { readIdsChangedSince } from '../../storage/issues';
import { readFirstCreatedAt } from '../../storage/lenses';
import { readLensesInUse, readLensesUnreconciled, readLensesWaiting } from '../../storage/lenses-in-use';
import { pushJobs } from '../../storage/queue';
import { addRequests } from '../../storage/runs';
import { readSweptAt, type Sweep, writeSweptAt } from '../../storage/sweep-marks';
import { refreshFields } from '../caching/fields';
import { optional } from '../platform/error-reports';
import { queueRun } from '../runs/run-requests';

/** A sweep reaches this far behind the last one, for changes that Jira's index had not shown yet. */
const OVERLAP_MS = 10 * MINUTE;
/** With an hourly schedule, this keeps each lens in use reconciled within a day. */
const RECONCILE_MS = 22 * HOUR;
/** At a time, to stay within the queue's rate. The next tick takes more. */
const RUNS_QUEUED = 200;

/** Hands `take` the issues that meet `condition` and changed since the last sweep, or nothing if they are too many to list. */
async function sweep(
  name: Sweep,
  condition: string,
  take: (ids: string[] | undefined) => Promise<void>,
): Promise<void> {
  const now = Date.now();
  const since = (await readSweptAt(name)) ?? (await readFirstCreatedAt());
  const jql = `${condition} AND updated >= -${Math.ceil((now - since + OVERLAP_MS) / MINUTE)}m`;
  const limit = hourlyBudget() / 5;
  const count = await countIssues(BACKGROUND, jql);
  // With bad credentials every count is 0, and the changes of this time must not be taken as seen.
  if (count === 0 && name === 'changed' && (await countIssues(BACKGROUND, ANY_ISSUE)) === 0) return;
  if (count > 0) await take(count > limit ? undefined : await searchIds(BACKGROUND, jql, limit));
  await writeSweptAt(name, now);
}

/** Finds the changes whose events never came. After too many, everything cached is checked instead. */
export async function sweepChanges(): Promise<void> {
  await sweep('changed', ANY_ISSUE, async (ids) => {
    await addHints(
      SITE,
      (ids ?? (await readIdsChangedSince(0))).map((subjectId) => ({ kind: 'changed', subjectId })),
    );
    if (!ids) await rerunLensesInUse();
    await pushJobs([{ job: 'sync' }]);
  });
}

/** An issue that was secured without an event would otherwise pass on the permission check alone until the next hour. */
async function sweepSecured(): Promise<void> {
  try {
    await sweep('secured', 'level is not EMPTY', async (ids) => {
      const facts = await readAccessFacts(ids ?? (await readIdsChangedSince(0)));
      await markStale(
        [...facts.keys()].filter((id) => isPlain(facts.get(id))),
        ids !== undefined,
      );
    });
  } catch (error) {
    // A site without issue security has no such field.
    if (!failedWith(error, 'rejected')) throw error;
  }
}

export async function queueWaitingRuns(): Promise<void> {
  for (const { lensId } of (await readLensesWaiting()).slice(0, RUNS_QUEUED)) await queueRun(lensId);
}

export async function rerunLensesInUse(): Promise<void> {
  await addRequests(
    (await readLensesInUse()).map(({ lensId }) => lensId),
    { full: true },
  );
  await queueWaitingRuns();
}

/** Every five minutes: takes up whatever was paused, lost or left for later. */
export async function resumeWork(): Promise<void> {
  await deleteOldWindows();
  if ((await readDueHints(SITE, 1)).length > 0) await pushJobs([{ job: 'sync' }]);
  await queueWaitingRuns();
  if ((await readLensesInUse()).length > 0) await sweepSecured();
}

/** Every hour, and only while some lens is in use. */
export async function reconcile(): Promise<void> {
  if ((await readLensesInUse()).length === 0) return;
  await optional('reconcile', sweepChanges());
  await addRequests(
    (await readLensesUnreconciled(Date.now() - RECONCILE_MS)).map(({ lensId }) => lensId),
    { full: true },
  );
  await queueWaitingRuns();
  if (Date.now() - ((await readSweptAt('fields')) ?? 0) < DAY) return;
  await refreshFields();
  await writeSweptAt('fields', Date.now());
}
