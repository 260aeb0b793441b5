import { route } from '@forge/api';
import type { Ref } from '../contract/issues';
import { chunks, mapLimited } from '../tree/batches';
import { type JiraObject, toRef } from './field-values';
import { type Caller, callJira } from './request';

/** Keeps the URL short. */
const USERS_PER_CALL = 50;

export async function fetchUsers(caller: Caller, accountIds: readonly string[]): Promise<Ref[]> {
  const pages = await mapLimited(chunks(accountIds, USERS_PER_CALL), 4, (slice) => {
    const query = new URLSearchParams({ maxResults: String(slice.length) });
    for (const accountId of slice) query.append('accountId', accountId);
    return callJira<{ values: (JiraObject | null)[] }>(caller, {
      path: route`/rest/api/3/user/bulk?${query}`,
    });
  });
  return pages.flatMap(({ values }) => values.flatMap((user) => (user ? [toRef(user)] : [])));
}
