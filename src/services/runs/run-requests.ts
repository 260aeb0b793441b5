import type { RunStatus } from '../../contract/generators';
import type { Notice } from '../../contract/notices';
import type { OutlineRow } from '../../contract/outline';
import { HOUR } from '../../contract/time';
import { ShareSpent } from '../../jira/budget';
import { currentCharge } from '../../jira/charges';
import { hasShareLeft } from '../../jira/rate-limiter';
import type { LensRecord } from '../../storage/lenses';
import { pushJobs } from '../../storage/queue';
import {
  addRequests,
  claimQueueing,
  endWait,
  IN_USE_MS,
  insertRun,
  isAsked,
  isQueued,
  markUsed,
  readRun,
  type Run,
  type RunRequest,
} from '../../storage/runs';
import type { Access } from '../access/permission-service';
import { optional } from '../platform/error-reports';
import { WHY_FAILED } from './failures';
import { renewScope } from './scopes';

/** A run that follows another waits this long, so that a burst of changes shares one. */
export const GATHER_MS = 1_000;
/** Less than this left of a person's share would not get a Refresh far. */
const POINTS_TO_START = 100;

/** The request is on record first, so if the event is lost the schedule or the next visitor sends another. */
export async function queueRun(lensId: string, delayMs = 0): Promise<void> {
  if (await claimQueueing(lensId)) await optional('queue', pushJobs([{ job: 'run', lensId }], delayMs));
}

/** A run that a person's change calls for is charged to them. */
export async function requestRun(lensId: string, request: RunRequest): Promise<void> {
  await addRequests([lensId], {
    payer: request.byPerson ? currentCharge().accountId : undefined,
    ...request,
  });
  await queueRun(lensId);
}

async function catchUp(lensId: string, request: RunRequest): Promise<void> {
  await addRequests([lensId], { ...request, byPerson: true });
  if (await claimQueueing(lensId))
    await optional(
      'queue',
      pushJobs([
        { job: 'sweep', payer: request.payer },
        { job: 'run', lensId },
      ]),
    );
}

/** Looks for missed changes and checks every generator against Jira, at this person's cost. A viewer may once an hour. */
export async function refreshLens({ lens, level, accountId }: Access): Promise<void> {
  if (!(await hasShareLeft(accountId, POINTS_TO_START))) throw new ShareSpent();
  const run = level === 'view' ? await readRun(lens.id) : undefined;
  await catchUp(lens.id, { full: Date.now() - (run?.reconciledAt ?? 0) > HOUR, payer: accountId });
}

/** For a lens that changes in Jira have passed by. Its authors pay, as they would have for those. */
export const reviveLens = (lensId: string): Promise<void> => catchUp(lensId, { full: true });

const isPending = (run: Run | undefined): run is Run => run !== undefined && isAsked(run);

/** Notes a visit, and starts whatever the lens has missed: all of it if it was dormant. Says whether it asked for a run. */
export async function wake(
  lens: LensRecord,
  run: Run | undefined,
  { outdated, arriving }: { outdated: boolean; arriving: boolean },
): Promise<boolean> {
  if (!run) await insertRun(lens.id);
  const { accountId } = currentCharge();
  const rescoped = arriving && accountId && run?.resultId && (await optional('scope', renewScope(accountId)));
  const dormant = Date.now() - (run?.usedAt ?? lens.createdAt) > IN_USE_MS;
  if (dormant || (outdated && !isPending(run))) {
    await (dormant ? reviveLens(lens.id) : requestRun(lens.id, { byPerson: true, payer: undefined }));
    return true;
  }
  if (run && Date.now() - run.usedAt > HOUR) await markUsed(lens.id);
  // Jira may be back, and someone who has just come should not wait out the back-off.
  if (arriving && isPending(run) && run.failure === 'outage') await endWait(lens.id);
  if (isPending(run) && !isQueued(run) && Math.max(run.leaseUntil, arriving ? 0 : run.notBefore) < Date.now())
    await queueRun(lens.id);
  return Boolean(rescoped) && isPending(await readRun(lens.id));
}

/** What a viewer is told of the background work. Only runs that were asked for count, so nothing in it says what matched. */
export function describeRun(
  run: Run | undefined,
  requested: boolean,
  rows: readonly OutlineRow[],
): { run: RunStatus; notices: Notice[] } {
  const generatorIds = rows.flatMap(({ id, kind }) => (kind === 'generator' ? id : []));
  const failedRowIds = generatorIds.filter((id) => run?.failedRows.includes(id));
  const waiting =
    !requested && isPending(run) && run.failure !== null && run.leaseUntil < Date.now() ? run : undefined;
  const running = !waiting && (requested || isPending(run));
  const notices: Notice[] = [];
  if (failedRowIds.length > 0) {
    const message =
      "Jira refused a generator's query, so it shows its last good rows. Open the marked generator to see why.";
    notices.push({ code: 'RUN_FAILED', message });
  }
  if (waiting?.failure && generatorIds.length > 0) {
    const message = `${WHY_FAILED[waiting.failure]}. These are the last good rows, and the generators go on by themselves.`;
    const paced = waiting.failure === 'throttled' || waiting.failure === 'share';
    notices.push({ code: paced ? 'RUN_WAITING' : 'RUN_FAILED', message });
  }
  return {
    run: {
      state: waiting ? 'waiting' : running ? 'running' : 'idle',
      phase: running ? (run?.phase ?? 'queued') : null,
      lastRunAt: run?.finishedAt ?? null,
      resumesAt: waiting?.notBefore ?? null,
      failedRowIds,
    },
    notices,
  };
}
