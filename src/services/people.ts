import type { Person } from '../contract/lenses';
import { asUser } from '../jira/request';
import { fetchUsers } from '../jira/users';
import { personKey, readRefs, writeRefs } from '../storage/refs';
import { optional } from './error-reports';

export type People = (accountId: string) => Person;

/** Names from the cache. With `askedBy`, Jira is asked as that person for those not in it. */
export async function findPeople(accountIds: readonly string[], askedBy?: string): Promise<People> {
  const ids = [...new Set(accountIds)];
  const refs = await readRefs(ids.map(personKey));
  const unknown = ids.filter((id) => !refs[personKey(id)]);
  if (askedBy && unknown.length > 0) {
    const fetchedAt = Date.now();
    const users = (await optional('people', fetchUsers(asUser(askedBy), unknown))) ?? [];
    const fetched = Object.fromEntries(
      users.map(({ id, name, icon }) => [personKey(id), { id, name, icon }]),
    );
    await optional('people', writeRefs(fetched, fetchedAt));
    Object.assign(refs, fetched);
  }
  return (accountId) => {
    const ref = refs[personKey(accountId)];
    return { accountId, name: ref?.name ?? 'Unknown user', avatar: ref?.icon };
  };
}
