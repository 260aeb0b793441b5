import { type Route, route } from '@forge/api';
import { failedWith } from './jira-error';
import { fetchProjects } from './projects';
import { type Caller, callJira } from './request';

export interface RoleActors {
  accountIds: string[];
  groupIds: string[];
}

export interface JiraRole {
  id: number;
  name: string;
}

interface Actor {
  actorUser?: { accountId: string };
  actorGroup?: { groupId: string };
}

/**
 * Gives nothing for a role or project that is gone, or that the caller may not administer. Jira says the latter with a
 * 401, as it does when it refuses the caller altogether, so a call that needs no permission tells the two apart.
 */
async function readRoles<Answer>(
  caller: Caller,
  projectId: string,
  path: Route,
): Promise<Answer | undefined> {
  try {
    return await callJira<Answer>(caller, { path });
  } catch (error) {
    if (!failedWith(error, 'missing', 'forbidden', 'unauthorised')) throw error;
    if (error.failure === 'unauthorised') await fetchProjects(caller, [projectId]);
    return undefined;
  }
}

export async function fetchRoleActors(
  caller: Caller,
  projectId: string,
  roleId: string,
): Promise<RoleActors> {
  const path = route`/rest/api/3/project/${projectId}/role/${roleId}`;
  const { actors = [] } = (await readRoles<{ actors?: Actor[] }>(caller, projectId, path)) ?? {};
  return {
    accountIds: actors.flatMap(({ actorUser }) => actorUser?.accountId ?? []),
    groupIds: actors.flatMap(({ actorGroup }) => actorGroup?.groupId ?? []),
  };
}

export async function fetchRoles(caller: Caller, projectId: string): Promise<JiraRole[]> {
  const path = route`/rest/api/3/project/${projectId}/roledetails?excludeConnectAddons=true`;
  return (await readRoles<JiraRole[]>(caller, projectId, path)) ?? [];
}
