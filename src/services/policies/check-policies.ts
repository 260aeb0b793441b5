import { DAY } from '../../contract/time';
import { anyContentBlocked, blockedAmong } from '../../jira/data-policy';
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
import { allAlone, eachAlone } from '../platform/each-alone';
import { rerunLensesInUse } from '../runs/waiting-runs';
import { noteProjectsBack } from '../syncing/projects';
import { eraseMovedIntoBlocks, inReach } from './moved-issues';
import { purgeIssues } from './purge';

async function askForBlocks(): Promise<string[]> {
  const projects = (await anyContentBlocked()) ? await fetchAllProjects(BACKGROUND) : [];
  const blocked = await blockedAmong(projects.map(({ id }) => id));
  await writeBlockedProjects(projects.filter(({ id }) => blocked.includes(id)));
  return blocked;
}

/** Erases the cached issues of blocked projects that the app can no longer read. */
async function purgeProjects(blocked: readonly string[]): Promise<void> {
  if (blocked.length === 0) return;
  const known = new Set((await readBlockedIssues()).map(({ id }) => id));
  const purge = async (projectId: string): Promise<void> => {
    const cached = (await readIdsInProject(projectId)).filter((id) => !known.has(id));
    const readable = await inReach(cached);
    await purgeIssues(cached.filter((id) => !readable.has(id)));
  };
  await allAlone(() => eachAlone(blocked, purge), eraseMovedIntoBlocks);
}

async function freeProjects(blocked: readonly string[], askedAt: number): Promise<void> {
  const freed = (await readBlockedProjects()).filter(({ id }) => !blocked.includes(id));
  // The runs come first: once the marks are gone, nothing would say that they are owed.
  if (freed.length > 0) await allAlone(noteProjectsBack, rerunLensesInUse);
  await deleteBlockedProjects(
    freed.map(({ id }) => id),
    askedAt,
  );
}

async function freeIssues(blocked: readonly string[], askedAt: number): Promise<void> {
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
}

/** Asks Jira which projects a policy covers, and acts on it. */
export async function enforcePolicies(): Promise<void> {
  const [askedAt, blocked] = [Date.now(), await askForBlocks()];
  await allAlone(
    () => purgeProjects(blocked),
    () => freeProjects(blocked, askedAt),
  );
}

/** No event tells of a policy older than the install, or of one being lifted. */
export async function checkPolicies(): Promise<void> {
  const [askedAt, blocked] = [Date.now(), await askForBlocks()];
  await allAlone(
    () => purgeProjects(blocked),
    () => freeProjects(blocked, askedAt),
    () => freeIssues(blocked, askedAt),
  );
  await writeSweptAt('policies', askedAt);
}

/** Hourly while any lens is in use, and otherwise daily. */
export async function checkPoliciesIfDue(): Promise<void> {
  const overdue = Date.now() - ((await readSweptAt('policies')) ?? 0) >= DAY;
  if (overdue || (await readLensesInUse()).length > 0) await checkPolicies();
}
