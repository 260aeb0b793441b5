import type { RunStatus } from '../../contract/generators';
import type { Notice } from '../../contract/notices';
import type { OutlineRow } from '../../contract/outline';
import { HOUR } from '../../contract/time';
import type { LensRecord } from '../../storage/lenses';
import { pushJobs } from '../../storage/queue';
import {
  addRequests,
  claimQueueing,
  endWait,
  IN_USE_MS,
  insertRun,
  markUsed,
  readRun,
  type Run,
  type RunRequest,
} from '../../storage/runs';
import type { Access } from '../access/permission-service';
import { optional } from '../platform/error-reports';
import { WHY_FAILED } from './failures';

/** Lets a burst of changes share one run, which also keeps a busy lens within the queue's rate. */
const GATHER_MS = 1_000;

/** The request is on record first, so if the event is lost the schedule or the next visitor sends another. */
export async function queueRun(lensId: string): Promise<void> {
  if (await claimQueueing(lensId)) await optional('queue', pushJobs([{ job: 'run', lensId }], GATHER_MS));
}

export async function requestRun(lensId: string, request: RunRequest): Promise<void> {
  await addRequests([lensId], request);
  await queueRun(lensId);
}

async function catchUp(lensId: string, full: boolean): Promise<void> {
  await addRequests([lensId], { full, byPerson: true });
  if (await claimQueueing(lensId))
    await optional('queue', pushJobs([{ job: 'sweep' }, { job: 'run', lensId }], GATHER_MS));
}

/** Looks for missed changes and runs every query again. That is costly, so a viewer can cause it once an hour. */
export async function refreshLens({ lens, level }: Access): Promise<void> {
  const run = level === 'view' ? await readRun(lens.id) : undefined;
  await catchUp(lens.id, Date.now() - (run?.reconciledAt ?? 0) > HOUR);
}

const isPending = (run: Run | undefined): run is Run => run !== undefined && run.requests > run.served;

/** Notes a visit, and starts whatever the lens has missed: all of it if it was dormant. Says whether it asked for a run. */
export async function wake(
  lens: LensRecord,
  run: Run | undefined,
  { outdated, arriving }: { outdated: boolean; arriving: boolean },
): Promise<boolean> {
  if (!run) await insertRun(lens.id);
  const full = Date.now() - (run?.usedAt ?? lens.createdAt) > IN_USE_MS;
  if (full || (outdated && !isPending(run))) {
    await (full ? catchUp(lens.id, true) : requestRun(lens.id, { byPerson: true }));
    return true;
  }
  if (run && Date.now() - run.usedAt > HOUR) await markUsed(lens.id);
  // Jira may be back, and someone who has just come should not wait out the back-off.
  if (arriving && isPending(run) && run.failure === 'outage') await endWait(lens.id);
  if (isPending(run)) await queueRun(lens.id);
  return false;
}

/** What a viewer is told of the background work. Nothing in it depends on which issues there are. */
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
    notices.push({ code: waiting.failure === 'throttled' ? 'RUN_WAITING' : 'RUN_FAILED', message });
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
