import { HOUR, MINUTE } from '../contract/time';
import { keyPart, readValues, writeValue } from './kvs';

/** How long Jira's word on groups, roles and browsable projects is acted on. */
const RECENT_MS = 5 * MINUTE;

interface Timed {
  at: number;
  value?: unknown;
}

export const recheckKey = (accountId: string): string => `access-recheck:${keyPart(accountId)}`;
export const groupsKey = (accountId: string): string => `groups:${keyPart(accountId)}`;
export const projectsKey = (accountId: string, asked: string): string =>
  `projects:${keyPart(accountId)}:${asked}`;
export const roleKey = (projectAndRole: string): string => `role:${keyPart(projectAndRole)}`;

/** Nothing that Jira said before this moment counts for this person any more. */
export const markRecheck = (accountId: string): Promise<void> =>
  writeValue(recheckKey(accountId), { at: Date.now() }, HOUR);

/** The cached answers among `keys` that are young enough to act on for this person. */
export async function readRecentAnswers(
  accountId: string,
  keys: readonly string[],
): Promise<Map<string, unknown>> {
  const values = await readValues<Timed>([recheckKey(accountId), ...keys]);
  const oldest = Math.max(Date.now() - RECENT_MS, values.get(recheckKey(accountId))?.at ?? 0);
  return new Map([...values].filter(([, { at }]) => at > oldest).map(([key, { value }]) => [key, value]));
}

/** `at` is from before Jira was asked. */
export const writeRecentAnswer = (key: string, value: unknown, at: number): Promise<void> =>
  writeValue(key, { at, value }, RECENT_MS);
