import { chunks } from '../../core/batching/batches';
import { writeBlockedProjects } from '../../storage/blocked-projects';
import { readLensesHolding } from '../../storage/holdings';
import { markStale, writeTombstones } from '../../storage/issue-states';
import { readIdsInProject } from '../../storage/issues';
import { pushJobs } from '../../storage/queue';
import { deleteUnnamedRefs } from '../../storage/ref-sweep';
import { announceChange } from '../live/live-updates';
import { allAlone, eachAlone } from '../platform/each-alone';
import { optional, reportError } from '../platform/error-reports';
import { requireSchema } from '../platform/set-up';

/** A queue event may carry 100 KB. */
const IDS_PER_JOB = 5_000;

/** Hides the issues from everybody and erases their keys and content. Their rows keep only an id and a place. */
export async function purgeIssues(issueIds: readonly string[]): Promise<void> {
  if (issueIds.length === 0) return;
  await writeTombstones(issueIds, 'blocked');
  await allAlone(deleteUnnamedRefs, async () => eachAlone(await readLensesHolding(issueIds), announceChange));
}

export const queuePurge = (issueIds: string[]): Promise<void> => pushJobs([{ job: 'purge', issueIds }]);

/** The tombstones are written at once. The queue, which retries for far longer than a trigger, does the rest. */
export async function blockIssues(issueIds: readonly string[]): Promise<void> {
  try {
    await requireSchema();
    await writeTombstones(issueIds, 'blocked');
  } catch (error) {
    await reportError('policy-event', error);
  }
  await eachAlone(chunks(issueIds, IDS_PER_JOB), queuePurge);
}

/**
 * Not a list of blocked issues: only Jira can say which those are. Until it has, the project's issues are not fetched
 * in the background, and each viewer must read them back.
 */
export async function markProjectBlocked(projectId: string): Promise<void> {
  const mark = async (): Promise<void> => {
    await requireSchema();
    await writeBlockedProjects([{ id: projectId }]);
    await markStale(await readIdsInProject(projectId), false);
  };
  await optional('policy-event', mark());
  await pushJobs([{ job: 'recheck-policies' }]);
}
