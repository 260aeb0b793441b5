import { DAY } from '../../contract/time';
import { chunks, mapLimited } from '../../core/batching/batches';
import { anyContentBlocked, blockedAmong } from '../../jira/data-policy';
import { bulkFetch, issuesPerFetch } from '../../jira/fetch-issues';
import { fetchAllProjects } from '../../jira/projects';
import { BACKGROUND } from '../../jira/request';
import {
  deleteBlockedProjects,
  readBlockedProjects,
  writeBlockedProjects,
} from '../../storage/blocked-projects';
import { addHints, SITE } from '../../storage/hints';
import { readBlockedIssues } from '../../storage/issue-access';
import { liftBlocks } from '../../storage/issue-states';
import { readIdsInProject } from '../../storage/issues';
import { readLensesInUse } from '../../storage/lenses-in-use';
import { pushJobs } from '../../storage/queue';
import { readSweptAt, writeSweptAt } from '../../storage/sweep-marks';
import { rerunLensesInUse } from '../syncing/reconcile';
import { purgeIssues } from './purge';

/** Those of the issues that Jira gives the app. Asking about blocked ones costs next to nothing. */
async function inReach(issueIds: readonly string[]): Promise<Set<string>> {
  const batches = await mapLimited(chunks(issueIds, issuesPerFetch()), 3, (ids) =>
    bulkFetch(BACKGROUND, ids, ['updated']),
  );
  return new Set(batches.flat().map(({ id }) => id));
}

/** Asks Jira which projects a policy covers, and erases the cached issues of theirs that the app can no longer read. */
export async function enforcePolicies(): Promise<string[]> {
  const askedAt = Date.now();
  const projects = (await anyContentBlocked()) ? await fetchAllProjects(BACKGROUND) : [];
  const blocked = await blockedAmong(projects.map(({ id }) => id));
  await writeBlockedProjects(projects.filter(({ id }) => blocked.includes(id)));
  const known = new Set((await readBlockedIssues()).map(({ id }) => id));
  for (const projectId of blocked) {
    const cached = (await readIdsInProject(projectId)).filter((id) => !known.has(id));
    const readable = await inReach(cached);
    await purgeIssues(cached.filter((id) => !readable.has(id)));
  }
  const freed = (await readBlockedProjects()).filter(({ id }) => !blocked.includes(id));
  // The runs come first: once the marks are gone, nothing would say that they are owed.
  if (freed.length > 0) await rerunLensesInUse();
  await deleteBlockedProjects(
    freed.map(({ id }) => id),
    askedAt,
  );
  return blocked;
}

/** No event tells of a policy older than the install, or of one being lifted. */
export async function checkPolicies(): Promise<void> {
  const askedAt = Date.now();
  const blocked = await enforcePolicies();
  const tombstones = await readBlockedIssues();
  const covered = tombstones
    .filter(({ projectId }) => (projectId ? blocked.includes(projectId) : blocked.length > 0))
    .map(({ id }) => id);
  const [stillCovered, readable] = [new Set(covered), await inReach(covered)];
  const back = tombstones.map(({ id }) => id).filter((id) => !stillCovered.has(id) || readable.has(id));
  if (back.length > 0) {
    await liftBlocks(back, askedAt);
    await addHints(
      SITE,
      back.map((subjectId) => ({ kind: 'changed', subjectId })),
    );
    await pushJobs([{ job: 'sync' }]);
  }
  await writeSweptAt('policies', askedAt);
}

/** Hourly while any lens is in use, and otherwise daily. */
export async function checkPoliciesIfDue(): Promise<void> {
  const overdue = Date.now() - ((await readSweptAt('policies')) ?? 0) >= DAY;
  if (overdue || (await readLensesInUse()).length > 0) await checkPolicies();
}
