import { DAY } from '../contract/time';
import { digest } from './digest';
import { claim, deleteValue, readValue, writeValue } from './kvs';

/** What became of a request to create an issue: its id, or `true` while that is unknown. */
export type Creation = string | true;

const keyOf = (accountId: string, requestId: string): string => `created:${digest(accountId, requestId)}`;

/** Gives nothing to the first caller with this request, and what became of it to any later one. */
export async function claimCreation(accountId: string, requestId: string): Promise<Creation | undefined> {
  const key = keyOf(accountId, requestId);
  return (await claim(key, DAY)) ? undefined : ((await readValue<Creation>(key)) ?? true);
}

/** Without an id, nothing was created and the request may be made again. */
export const settleCreation = (accountId: string, requestId: string, issueId?: string): Promise<void> =>
  issueId ? writeValue(keyOf(accountId, requestId), issueId, DAY) : deleteValue(keyOf(accountId, requestId));
