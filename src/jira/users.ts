import { type Route, route } from '@forge/api';
import type { Ref } from '../contract/issues';
import { chunks, mapLimited } from '../core/batching/batches';
import { type JiraObject, toRef } from './field-values';
import { type Caller, callJira } from './request';

export interface JiraUser extends Ref {
  active: boolean;
}

type UserShape = JiraObject & { active?: boolean; accountType?: string };

/** Keeps the URL short. */
const USERS_PER_CALL = 50;

export async function fetchUsers(caller: Caller, accountIds: readonly string[]): Promise<JiraUser[]> {
  const pages = await mapLimited(chunks(accountIds, USERS_PER_CALL), 4, (slice) => {
    const query = new URLSearchParams({ maxResults: String(slice.length) });
    for (const accountId of slice) query.append('accountId', accountId);
    return callJira<{ values: (UserShape | null)[] }>(caller, {
      path: route`/rest/api/3/user/bulk?${query}`,
    });
  });
  return pages.flatMap(({ values }) =>
    values.flatMap((user) => (user ? [{ ...toRef(user), active: user.active !== false }] : [])),
  );
}

/** Active people, without apps and portal customers, who cannot open a lens. */
async function findUsers(caller: Caller, path: Route): Promise<Ref[]> {
  const users = await callJira<UserShape[]>(caller, { path });
  return users
    .filter(({ active, accountType }) => active !== false && accountType === 'atlassian')
    .map(toRef);
}

export const searchUsers = (caller: Caller, query: string, maxResults: number): Promise<Ref[]> =>
  findUsers(caller, route`/rest/api/3/user/search?query=${query}&maxResults=${maxResults}`);

export const searchAssignable = (
  caller: Caller,
  projectId: string,
  query: string,
  maxResults: number,
): Promise<Ref[]> =>
  findUsers(
    caller,
    route`/rest/api/3/user/assignable/search?project=${projectId}&query=${query}&maxResults=${maxResults}`,
  );
