import { DAY } from '../contract/time';
import { keyPart, readValues, writeValue } from './kvs';
import { recheckKey } from './recent-answers';

/** Jira's list of fields costs a point a field, so what it showed a person is acted on for this long. */
const KEPT_MS = DAY;

/** Which custom fields Jira showed to one person. */
export interface SeenFields {
  /** From before Jira was asked. */
  at: number;
  /** The number in each field's id, and what tells it from its namesakes or else ''. */
  shown: Record<string, string>;
  /** Ids that were looked for and not found. */
  absent: string[];
  /** When it was last asked whether they can still browse a field's project, and the answer. */
  projects: Record<string, [at: number, browses: boolean]>;
}

const keyOf = (accountId: string): string => `seen-fields:${keyPart(accountId)}`;

export async function readSeenFields(accountId: string): Promise<SeenFields | undefined> {
  const values = await readValues<SeenFields>([recheckKey(accountId), keyOf(accountId)]);
  const seen = values.get(keyOf(accountId));
  const oldest = Math.max(Date.now() - KEPT_MS, values.get(recheckKey(accountId))?.at ?? 0);
  return seen && seen.at > oldest ? seen : undefined;
}

export const writeSeenFields = (accountId: string, seen: SeenFields): Promise<void> =>
  writeValue(keyOf(accountId), seen, KEPT_MS);
