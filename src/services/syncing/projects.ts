import { fetchBrowsableProjectIds } from '../../jira/permissions';
import { BACKGROUND } from '../../jira/request';
import { forgetRelations } from '../../storage/cached-ties';
import { addHints, deleteHints, type Hint, SITE } from '../../storage/hints';
import { markStale } from '../../storage/issue-states';
import { readIdsInProject } from '../../storage/issues';
import { readLensesInUse } from '../../storage/lenses-in-use';
import { pushJobs } from '../../storage/queue';
import { addRequests } from '../../storage/runs';
import { readKnownProjects, writeKnownProjects, writeSweptAt } from '../../storage/sweep-marks';
import { allAlone } from '../platform/each-alone';
import { generates } from './routing';

async function recheckGenerators(): Promise<void> {
  const lensIds = (await readLensesInUse()).filter(generates).map(({ lensId }) => lensId);
  await addRequests(lensIds, { full: true });
  await pushJobs([{ job: 'resume' }]);
}

/** For when a project is restored or a policy lifted. Any issue that was fetched meanwhile lacks its links into it. */
export async function noteProjectsBack(): Promise<void> {
  await forgetRelations(Date.now());
  await writeSweptAt('project-back', Date.now());
}

/** Jira sends nothing for the issues of a project that is trashed, archived, restored or deleted. */
export async function expandProjects(hints: readonly Hint[]): Promise<void> {
  for (const { kind, subjectId: projectId } of hints) {
    const ids = await readIdsInProject(projectId);
    await markStale(ids, true);
    await addHints(
      SITE,
      ids.map((subjectId) => ({ kind: kind === 'project-deleted' ? 'deleted' : 'access', subjectId })),
    );
  }
  const back = hints.some(({ kind }) => kind === 'project-back');
  await allAlone(async () => back && noteProjectsBack(), recheckGenerators);
  await deleteHints(hints);
}

/** Finds a project that came back without an event. */
export async function findProjectsBack(): Promise<void> {
  const [known, live] = [await readKnownProjects(), await fetchBrowsableProjectIds(BACKGROUND)];
  // With bad credentials Jira lists nothing.
  if (live.length === 0) return;
  const isLive = new Set(live);
  if (known.gone.some((id) => isLive.has(id))) {
    await noteProjectsBack();
    await recheckGenerators();
  }
  await writeKnownProjects({ live, gone: [...known.gone, ...known.live].filter((id) => !isLive.has(id)) });
}
