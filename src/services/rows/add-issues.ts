import type { Payload, Result } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import { newId } from '../../contract/ids';
import { MAX_KEYS_PER_CALL } from '../../contract/limits';
import type { SkippedKey } from '../../contract/rows';
import { issueKeysIn } from '../../core/issues/issue-keys';
import { insertRows, type NewRow } from '../../core/tree/operations';
import type { IssueRecord } from '../../storage/issues';
import type { Access } from '../access/permission-service';
import { blockedBy, blockedProjectKeys } from '../access/policy-notices';
import { resolveKeys } from '../issues/find-issues';
import { changeRows, rowsOfPlace } from './change-rows';

const NOT_A_KEY = 'This is not an issue key or a link to an issue.';
const NOT_FOUND = 'This issue does not exist, or you do not have permission to see it.';

const BLOCKED = blockedBy('issues of this project');

const projectKeyOf = (key: string): string => key.slice(0, key.lastIndexOf('-'));

function nothingAdded(skipped: SkippedKey[]): LensError {
  const listed = skipped
    .slice(0, 10)
    .map(({ key }) => key.slice(0, 80))
    .join(', ');
  const more = skipped.length > 10 ? ` and ${skipped.length - 10} more` : '';
  const reasons = [...new Set(skipped.map(({ reason }) => reason))];
  const code = reasons.every((reason) => reason === NOT_A_KEY) ? 'INVALID' : 'NOT_FOUND';
  return new LensError(code, `Could not add ${listed}${more}. ${reasons.join(' ')}`);
}

/** The issues that this person can add, by key or id, and the reason for any other. */
export async function lookUpKeys(
  accountId: string,
  keys: string[],
): Promise<{ found: Map<string, IssueRecord>; whyNot: (key: string) => string }> {
  const { found, blocked } = await resolveKeys(accountId, keys);
  const missing = keys.filter((key) => !found.has(key));
  const blockedProjects = await blockedProjectKeys(accountId, new Set(missing.map(projectKeyOf)));
  const whyNot = (key: string): string =>
    blocked.has(key) || blockedProjects.has(projectKeyOf(key)) ? BLOCKED : NOT_FOUND;
  return { found, whyNot };
}

export async function addIssues(access: Access, payload: Payload<'addIssues'>): Promise<Result<'addIssues'>> {
  const parsed = payload.keys.map((text) => ({ text, keys: issueKeysIn(text) }));
  const keys = [...new Set(parsed.flatMap((entry) => entry.keys))];
  if (keys.length > MAX_KEYS_PER_CALL) {
    throw new LensError('LIMIT', `Add at most ${MAX_KEYS_PER_CALL.toLocaleString('en')} issues at a time.`);
  }
  const { found, whyNot } = await lookUpKeys(access.accountId, keys);
  const missing = keys.filter((key) => !found.has(key));
  const skipped = [
    ...parsed
      .filter((entry) => entry.keys.length === 0)
      .map(({ text }) => ({ key: text, reason: NOT_A_KEY })),
    ...missing.map((key) => ({ key, reason: whyNot(key) })),
  ];
  const issueIds = [...new Set(keys.flatMap((key) => found.get(key)?.id ?? []))];
  if (issueIds.length === 0) throw nothingAdded(skipped);

  const rows = issueIds.map((issueId): NewRow => ({ id: newId(), content: { kind: 'issue', issueId } }));
  const changed = await changeRows(access, {
    label: 'add',
    requestId: payload.requestId,
    named: rowsOfPlace(payload),
    operate: (edit) => insertRows(edit, payload, rows),
  });
  return { ...changed, skipped };
}
