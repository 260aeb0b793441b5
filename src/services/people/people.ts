import type { Ref } from '../../contract/issues';
import type { Person } from '../../contract/lenses';
import { asUser, type Caller } from '../../jira/request';
import { fetchUsers, type JiraUser } from '../../jira/users';
import { personKey, readRefs, writeRefs } from '../../storage/refs';
import { optional } from '../platform/error-reports';

export type People = (accountId: string) => Person;

/** Asks Jira about people, and caches their names. */
export async function rememberPeople(caller: Caller, accountIds: readonly string[]): Promise<JiraUser[]> {
  const fetchedAt = Date.now();
  const users = await fetchUsers(caller, accountIds);
  const refs = Object.fromEntries(users.map(({ id, name, icon }) => [personKey(id), { id, name, icon }]));
  await optional('people', writeRefs(refs, fetchedAt));
  return users;
}

export const toPerson = (accountId: string, ref: Ref | undefined): Person => ({
  accountId,
  name: ref?.name ?? 'Unknown user',
  avatar: ref?.icon,
});

/** Names from the cache. With `askedBy`, Jira is asked as that person for those not in it. */
export async function findPeople(accountIds: readonly string[], askedBy?: string): Promise<People> {
  const ids = [...new Set(accountIds)];
  const refs = await readRefs(ids.map(personKey));
  const unknown = ids.filter((id) => !refs[personKey(id)]);
  const fetched = askedBy ? await optional('people', rememberPeople(asUser(askedBy), unknown)) : [];
  for (const user of fetched ?? []) refs[personKey(user.id)] = user;
  return (accountId) => toPerson(accountId, refs[personKey(accountId)]);
}
