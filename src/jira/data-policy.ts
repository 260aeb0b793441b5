import { route } from '@forge/api';
import { chunks, mapLimited } from '../core/batching/batches';
import { failedWith } from './jira-error';
import { BACKGROUND, callJira } from './request';

/** Whether a data security policy keeps the app from anything on this site. */
export async function anyContentBlocked(): Promise<boolean> {
  const answer = await callJira<{ anyContentBlocked?: boolean }>(BACKGROUND, {
    path: route`/rest/api/3/data-policy`,
  });
  return answer.anyContentBlocked === true;
}

/** Jira states no cap; this is the one that it is recalled to have. */
const IDS_PER_CALL = 50;

interface Policies {
  projectDataPolicies?: { id: number; dataPolicy?: { anyContentBlocked?: boolean } }[];
}

async function askAbout(projectIds: readonly string[]): Promise<string[]> {
  try {
    const path = route`/rest/api/3/data-policy/project?ids=${projectIds.join(',')}`;
    const { projectDataPolicies = [] } = await callJira<Policies>(BACKGROUND, { path });
    return projectDataPolicies.flatMap(({ id, dataPolicy }) =>
      dataPolicy?.anyContentBlocked ? String(id) : [],
    );
  } catch (error) {
    // One project that has gone, or too many at once, fails the whole call.
    if (!failedWith(error, 'rejected')) throw error;
    const halves = projectIds.length > 1 ? chunks(projectIds, Math.ceil(projectIds.length / 2)) : [];
    return (await mapLimited(halves, 1, askAbout)).flat();
  }
}

/** Those of the projects in which a policy blocks something. */
export const blockedAmong = async (projectIds: readonly string[]): Promise<string[]> =>
  (await mapLimited(chunks(projectIds, IDS_PER_CALL), 4, askAbout)).flat();
