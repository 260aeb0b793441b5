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

/** Where each page of a search ends. Jira looks no further than the thousandth user, and charges for each one given. */
const PAGE_ENDS = [40, 200, 1_000];

/** Active people, without apps and portal customers, who cannot open a lens. Those can fill a page, so it reads on. */
async function findUsers(
  caller: Caller,
  wanted: number,
  pathOf: (startAt: number, maxResults: number) => Route,
  { shortPageIsLast }: { shortPageIsLast: boolean },
): Promise<Ref[]> {
  const people: UserShape[] = [];
  let startAt = 0;
  for (const end of PAGE_ENDS) {
    const users = await callJira<UserShape[]>(caller, { path: pathOf(startAt, end - startAt) });
    people.push(
      ...users.filter(({ active, accountType }) => active !== false && accountType === 'atlassian'),
    );
    if (people.length >= wanted || (shortPageIsLast && users.length < end - startAt)) break;
    startAt = end;
  }
  return people.slice(0, wanted).map(toRef);
}

export const searchUsers = (caller: Caller, query: string, wanted: number): Promise<Ref[]> =>
  findUsers(
    caller,
    wanted,
    (startAt, size) => route`/rest/api/3/user/search?query=${query}&startAt=${startAt}&maxResults=${size}`,
    { shortPageIsLast: true },
  );

/** Jira takes a page of users first and then drops those who cannot be assigned, so even an empty page is not the end. */
export const searchAssignable = (
  caller: Caller,
  projectId: string,
  query: string,
  wanted: number,
): Promise<Ref[]> =>
  findUsers(
    caller,
    wanted,
    (startAt, size) =>
      route`/rest/api/3/user/assignable/search?project=${projectId}&query=${query}&startAt=${startAt}&maxResults=${size}`,
    { shortPageIsLast: false },
  );
