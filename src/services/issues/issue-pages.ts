import { BASE_FIELDS } from '../../contract/base-fields';
import type { Payload } from '../../contract/calls';
import type { IssuePage, PackedIssue, Ref } from '../../contract/issues';
import { refKeysOf } from '../../core/issues/issue-page';
import { JiraError } from '../../jira/jira-error';
import { appFor, asUser } from '../../jira/request';
import type { CachedIssue } from '../../storage/issues';
import { readRefs } from '../../storage/refs';
import type { Access } from '../access/permission-service';
import { type Opening, requireTickets } from '../access/tickets';
import { namesRelated, stillVisible } from '../access/visible-issues';
import { isExtra } from '../caching/fields';
import { refetchIssues } from '../caching/issue-cache';
import { optional } from '../platform/error-reports';
import { nameRelated } from './related-issues';

/** Fetches what visible issues lack, and says whether it did. Ties are the app's to fetch, as one copy serves everyone. */
async function complete(
  accountId: string,
  issues: readonly CachedIssue[],
  fields: readonly string[],
): Promise<boolean> {
  const extras = fields.filter(isExtra);
  const untied = namesRelated(fields) ? issues.filter(({ relations }) => !relations).map(({ id }) => id) : [];
  const done = new Set((await refetchIssues(appFor(accountId), untied, { fields })).map(({ id }) => id));
  const lacking = issues.filter(
    (issue) => !done.has(issue.id) && extras.some((field) => issue.fields[field] === undefined),
  );
  await refetchIssues(
    asUser(accountId),
    lacking.map(({ id }) => id),
    { fields },
  );
  return done.size + lacking.length > 0;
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
    // Read again rather than taken from the fetch, which may have found an issue newly secured.
    if (await complete(accountId, cached, fields))
      cached = await stillVisible(
        accountId,
        cached.map(({ id }) => id),
        openedAt,
        fields,
      );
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
  if (!namesRelated(fields)) return { issues, refs, incomplete };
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
