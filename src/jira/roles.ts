import { route } from '@forge/api';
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

export async function fetchRoleActors(
  caller: Caller,
  projectId: string,
  roleId: string,
): Promise<RoleActors> {
  const path = route`/rest/api/3/project/${projectId}/role/${roleId}`;
  const { actors = [] } = await callJira<{ actors?: Actor[] }>(caller, { path });
  return {
    accountIds: actors.flatMap(({ actorUser }) => actorUser?.accountId ?? []),
    groupIds: actors.flatMap(({ actorGroup }) => actorGroup?.groupId ?? []),
  };
}

export const fetchRoles = (caller: Caller, projectId: string): Promise<JiraRole[]> =>
  callJira<JiraRole[]>(caller, {
    path: route`/rest/api/3/project/${projectId}/roledetails?excludeConnectAddons=true`,
  });
