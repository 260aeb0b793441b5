import { BASE_FIELDS } from '../contract/base-fields';
import type { Payload } from '../contract/calls';
import type { IssuePage, PackedIssue, PackedValue, Ref } from '../contract/issues';
import { MAX_ISSUES_PER_PAGE } from '../contract/limits';
import { RELATION_FIELDS } from '../jira/issue-records';
import { JiraError } from '../jira/jira-error';
import { appFor, asUser } from '../jira/request';
import { type CachedIssue, readIssues } from '../storage/issues';
import { readRefs } from '../storage/refs';
import { refKeysOf } from '../tree/issue-page';
import { filterVisible } from './browse-filter';
import { optional } from './error-reports';
import { isExtra } from './fields';
import { refetchIssues } from './issue-cache';
import type { Access } from './permission-service';
import { type Opening, requireTickets } from './tickets';

/** A generous guess at an issue's bytes, so that pages fit Forge's answers of 4 and 5 MB. */
const bytesPerIssue = (fields: readonly string[]): number => 800 + 200 * fields.length;

export const pageSizeFor = (fields: readonly string[]): number =>
  Math.min(MAX_ISSUES_PER_PAGE, Math.floor(4_000_000 / bytesPerIssue(fields)));

/** Of issues that were visible at `checkedAt`, those that still are. Any that the cache has dropped are fetched. */
async function stillVisible(
  accountId: string,
  ids: readonly string[],
  checkedAt: number,
  fields: readonly string[],
): Promise<CachedIssue[]> {
  const withRelations = fields.some((field) => RELATION_FIELDS.includes(field));
  const cached = await readIssues(ids, { withRelations, size: Math.ceil(pageSizeFor(fields) / 2) });
  const settled = cached.filter(({ accessAt }) => accessAt < checkedAt);
  if (settled.length === ids.length) return settled;

  const served = new Set(settled.map(({ id }) => id));
  const { visible } = await filterVisible(
    accountId,
    ids.filter((id) => !served.has(id)),
  );
  const rechecked = cached.filter(({ id }) => visible.delete(id));
  return [...settled, ...rechecked, ...(await refetchIssues(asUser(accountId), [...visible], { fields }))];
}

/** Fetches the fields that visible issues lack. Ties are the app's to fetch, since they are cached for everyone. */
async function completed(
  accountId: string,
  issues: CachedIssue[],
  fields: readonly string[],
): Promise<CachedIssue[]> {
  const extras = fields.filter(isExtra);
  const byId = new Map(issues.map((issue) => [issue.id, issue]));
  if (fields.some((field) => RELATION_FIELDS.includes(field))) {
    const untied = issues.filter(({ relations }) => !relations).map(({ id }) => id);
    for (const issue of await refetchIssues(appFor(accountId), untied, { fields })) byId.set(issue.id, issue);
  }
  const lacking = [...byId.values()].filter((issue) =>
    extras.some((field) => issue.fields[field] === undefined),
  );
  for (const issue of await refetchIssues(
    asUser(accountId),
    lacking.map(({ id }) => id),
    { fields },
  )) {
    byId.set(issue.id, { ...issue, relations: byId.get(issue.id)?.relations });
  }
  return [...byId.values()];
}

/** Gives the parent and link fields, naming only issues that pass the BROWSE filter, and the refs for them. */
async function nameRelated(
  accountId: string,
  issues: readonly CachedIssue[],
  fields: readonly string[],
): Promise<[Map<string, Record<string, PackedValue>>, Record<string, Ref>]> {
  const ties = issues.flatMap(({ id, relations }) => [
    ...(fields.includes('parent') && relations?.parentId
      ? [{ id, field: 'parent', label: '', issueId: relations.parentId }]
      : []),
    ...(fields.includes('issuelinks')
      ? (relations?.links ?? []).map((link) => ({ id, field: 'issuelinks', ...link }))
      : []),
  ]);
  const checkedAt = Date.now();
  const { visible } = await filterVisible(accountId, [...new Set(ties.map(({ issueId }) => issueId))]);
  const related = new Map(
    (await stillVisible(accountId, [...visible], checkedAt, [])).map((issue) => [issue.id, issue]),
  );
  const values = new Map<string, Record<string, PackedValue>>();
  const refs: Record<string, Ref> = {};
  for (const { id, field, label, issueId } of ties) {
    const other = related.get(issueId);
    if (!other) continue;
    const ref = { r: `issue:${issueId}:${label}` };
    const summary = typeof other.fields.summary === 'string' ? other.fields.summary : '';
    refs[ref.r] = {
      id: issueId,
      key: other.key,
      name: label ? `${label} ${other.key}` : `${other.key} ${summary}`,
    };
    const own = values.get(id) ?? {};
    own[field] = field === 'parent' ? ref : [...(Array.isArray(own[field]) ? own[field] : []), ref];
    values.set(id, own);
  }
  return [values, refs];
}

/** A name that was swept away just as an issue came to use it returns with that issue. */
async function refsOf(
  accountId: string,
  issues: readonly PackedIssue[],
  fields: readonly string[],
): Promise<Record<string, Ref>> {
  const keys = refKeysOf(issues);
  const refs = await readRefs(keys);
  const lost = keys.filter((key) => !refs[key]);
  if (lost.length === 0) return refs;
  const naming = new Set(
    lost.flatMap((key) => issues.find((issue) => refKeysOf([issue]).includes(key))?.id ?? []),
  );
  await optional('refs', refetchIssues(asUser(accountId), [...naming], { fields }));
  return { ...refs, ...(await readRefs(lost)) };
}

/** The wire form of issues that were visible at `openedAt`, less any that have been hidden since. */
export async function readIssuePage(
  accountId: string,
  issueIds: readonly string[],
  { openedAt, fields = [] }: Opening,
): Promise<IssuePage> {
  let cached = await stillVisible(accountId, [...new Set(issueIds)], openedAt, fields);
  let incomplete: string | undefined;
  try {
    if (fields.length > 0) cached = await completed(accountId, cached, fields);
  } catch (error) {
    if (!(error instanceof JiraError)) throw error;
    incomplete = `Some columns, groups or sorting lack values that could not be fetched. ${error.message}`;
  }
  const wanted = [...BASE_FIELDS, ...fields];
  const issues = cached.map(({ id, key, fields: all }): PackedIssue => {
    const shown: PackedIssue['fields'] = {};
    for (const field of wanted) {
      const value = all[field];
      if (value !== null && value !== undefined) shown[field] = value;
    }
    return { id, key, fields: shown };
  });
  const refs = await refsOf(accountId, issues, fields);
  if (!fields.some((field) => RELATION_FIELDS.includes(field))) return { issues, refs, incomplete };
  const [related, issueRefs] = await nameRelated(accountId, cached, fields);
  for (const issue of issues) Object.assign(issue.fields, related.get(issue.id));
  return { issues, refs: { ...refs, ...issueRefs }, incomplete };
}

export function loadIssues(access: Access, payload: Payload<'loadIssues'>): Promise<IssuePage> {
  requireTickets(access, payload);
  return readIssuePage(
    access.accountId,
    payload.blocks.flatMap(({ issueIds }) => issueIds),
    payload,
  );
}
