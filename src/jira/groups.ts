import { route } from '@forge/api';
import { chunks, mapLimited } from '../core/batching/batches';
import { type Caller, callJira } from './request';

export interface JiraGroup {
  groupId: string;
  name: string;
}

const GROUPS_PER_CALL = 50;

/** Anyone may read their own groups. Another's take the permission to browse users, which the app has. */
export async function fetchGroupIdsOf(caller: Caller, accountId: string): Promise<string[]> {
  const groups =
    caller.as === 'user'
      ? (
          await callJira<{ groups?: { items?: JiraGroup[] } }>(caller, {
            path: route`/rest/api/3/myself?expand=groups`,
          })
        ).groups?.items
      : await callJira<JiraGroup[]>(caller, { path: route`/rest/api/3/user/groups?accountId=${accountId}` });
  return (groups ?? []).map(({ groupId }) => groupId);
}

export async function fetchGroups(caller: Caller, groupIds: readonly string[]): Promise<JiraGroup[]> {
  const pages = await mapLimited(chunks(groupIds, GROUPS_PER_CALL), 4, (slice) => {
    const query = new URLSearchParams(slice.map((id): [string, string] => ['groupId', id]));
    return callJira<{ values: JiraGroup[] }>(caller, { path: route`/rest/api/3/group/bulk?${query}` });
  });
  return pages.flatMap(({ values }) => values);
}

export async function searchGroups(caller: Caller, query: string, maxResults: number): Promise<JiraGroup[]> {
  const path = route`/rest/api/3/groups/picker?query=${query}&maxResults=${maxResults}&caseInsensitive=true`;
  return (await callJira<{ groups: JiraGroup[] }>(caller, { path })).groups;
}
