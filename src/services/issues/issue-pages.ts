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
import { namesRelated, pageSizeFor, stillVisible } from '../access/visible-issues';
import { fillFields } from '../caching/fill-fields';
import { refetchIssues } from '../caching/issue-cache';
import { optional } from '../platform/error-reports';
import { nameRelated } from './related-issues';
import { SizedPage } from './sized-page';

/** Of Forge's 5 MB answer: for a page that is all of it, and for one that comes beside an outline. */
const PAGE_BYTES = 4_500_000;
const SIDE_PAGE_BYTES = 1_200_000;

/** Fetches what visible issues lack, and says whether it did. Ties are the app's to fetch, as one copy serves everyone. */
async function complete(
  accountId: string,
  issues: readonly CachedIssue[],
  fields: readonly string[],
  isFirstTry: boolean,
): Promise<boolean> {
  const untied =
    isFirstTry && namesRelated(fields)
      ? issues.filter(({ relations }) => !relations).map(({ id }) => id)
      : [];
  const done = new Set((await refetchIssues(appFor(accountId), untied, { fields })).map(({ id }) => id));
  const rest = issues.filter(({ id }) => !done.has(id));
  return (await fillFields(asUser(accountId), rest, fields, isFirstTry)) || done.size > 0;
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
  const left = new Set(lost);
  const naming = issues.filter((issue) => refKeysOf([issue]).filter((key) => left.delete(key)).length > 0);
  await optional(
    'refs',
    refetchIssues(
      asUser(accountId),
      naming.map(({ id }) => id),
      { fields },
    ),
  );
  return { ...refs, ...(await readRefs(lost)) };
}

async function readSlice(
  accountId: string,
  ids: readonly string[],
  { openedAt, fields = [] }: Opening,
): Promise<IssuePage> {
  let cached = await stillVisible(accountId, ids, openedAt, fields);
  let incomplete: string | undefined;
  try {
    // A search leaves out an issue that changed meanwhile, which the second try then fetches.
    for (const isFirstTry of [true, false]) {
      if (!(await complete(accountId, cached, fields, isFirstTry))) break;
      // Read again rather than taken from the fetch, which may have found an issue newly secured.
      cached = await stillVisible(
        accountId,
        cached.map(({ id }) => id),
        openedAt,
        fields,
      );
    }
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

/**
 * The wire form of issues that were visible at `openedAt`, less any that have been hidden since. With `fields` it is
 * meant for a browser and stops at `bytes`; `next` then says how many of the distinct ids it has dealt with.
 */
export async function readIssuePage(
  accountId: string,
  issueIds: readonly string[],
  opening: Opening,
  bytes = opening.fields ? SIDE_PAGE_BYTES : Infinity,
): Promise<IssuePage> {
  const ids = [...new Set(issueIds)];
  const size = pageSizeFor(opening.fields ?? []);
  const sized = new SizedPage(bytes);
  for (let start = 0; start < ids.length; start += size) {
    const slice = ids.slice(start, start + size);
    const taken = sized.take(slice, await readSlice(accountId, slice, opening));
    if (taken < slice.length) return { ...sized.page, next: start + taken };
  }
  return sized.page;
}

export async function loadIssues(access: Access, payload: Payload<'loadIssues'>): Promise<IssuePage> {
  requireTickets(access, payload);
  const { blocks, from = 0 } = payload;
  const ids = [...new Set(blocks.flatMap(({ issueIds }) => issueIds))].slice(from);
  const page = await readIssuePage(access.accountId, ids, payload, PAGE_BYTES);
  return page.next === undefined ? page : { ...page, next: from + page.next };
}
