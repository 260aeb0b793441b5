import { MINUTE } from '../../contract/time';
import { deadline } from '../../jira/invocation';
import { hourlyBudget } from '../../jira/rate-limiter';
import { addHints, deleteHints, type Hint, readAccessHinted, readDueHints, SITE } from '../../storage/hints';
import { markStale } from '../../storage/issue-states';
import { readIdsInProject } from '../../storage/issues';
import { readLensesInUse } from '../../storage/lenses-in-use';
import { pushJobs } from '../../storage/queue';
import { addRequests } from '../../storage/runs';
import { deleteStall, readStall, writeStall } from '../../storage/stalled-sync';
import { runLens } from '../generating/run-lens';
import { announceChange } from '../live/live-updates';
import { optional } from '../platform/error-reports';
import { failureOf } from '../runs/failures';
import { queueRun, requestRun } from '../runs/run-requests';
import { generates } from './routing';
import { RECHECK_MS, syncIssues } from './sync-issues';

const RESERVE_MS = 5 * MINUTE;

/** Jira sends nothing for the issues of a project that is trashed, archived, restored or deleted. */
async function expandProjects(hints: readonly Hint[]): Promise<void> {
  for (const { kind, subjectId: projectId } of hints) {
    const ids = await readIdsInProject(projectId);
    await addHints(
      SITE,
      ids.map((subjectId) => ({ kind: kind === 'project' ? 'access' : 'deleted', subjectId })),
    );
  }
  await deleteHints(hints);
}

/** Works off one batch of hints, and says whether there was one. */
async function syncBatch(size: number): Promise<boolean> {
  const due = await readDueHints(SITE);
  if (due.length === 0) return false;
  const ofProjects = due.filter(({ kind }) => kind.startsWith('project'));
  if (ofProjects.length > 0) {
    for (const { lensId } of (await readLensesInUse()).filter(generates))
      await requestRun(lensId, { full: true });
    await expandProjects(ofProjects);
    return true;
  }
  // First, and without Jira: whatever stops the rest, nobody sees these on an old decision.
  await markStale(await readAccessHinted(), true);

  const hints = due.slice(0, size);
  const { routed, touched, rechecking } = await syncIssues(hints);
  for (const [lensId, ids] of routed)
    await addHints(
      lensId,
      ids.map((subjectId) => ({ kind: 'changed', subjectId })),
    );
  await addRequests([...routed.keys()], {});
  await deleteHints(hints);
  if (rechecking) await optional('queue', pushJobs([{ job: 'sync' }], RECHECK_MS));
  for (const lensId of touched) if (!routed.has(lensId)) await announceChange(lensId);
  // Run here rather than through the queue, whose rate a change to many lenses would pass.
  for (const lensId of routed.keys())
    await (deadline(RESERVE_MS) > Date.now() ? runLens(lensId) : queueRun(lensId));
  return true;
}

async function syncAll(): Promise<void> {
  // Small enough that a batch always fits what background work may spend in an hour.
  const size = Math.ceil(hourlyBudget() / 20);
  while (await syncBatch(size)) {
    if (Date.now() > deadline(RESERVE_MS)) return pushJobs([{ job: 'sync' }]);
  }
}

/** Brings the cache and the lenses in use up to date with the hints. While it cannot, open lenses say so. */
export async function sync(): Promise<void> {
  try {
    await syncAll();
  } catch (error) {
    await optional('stall', writeStall({ failure: failureOf(error) }));
    throw error;
  }
  if (await readStall()) await deleteStall();
}
