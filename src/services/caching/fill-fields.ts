import { MINUTE } from '../../contract/time';
import { chunks, mapLimited } from '../../core/batching/batches';
import { failedWith } from '../../jira/jira-error';
import { idIn } from '../../jira/jql-text';
import type { Caller } from '../../jira/request';
import { RECONCILED_IDS } from '../../jira/search';
import { searchIssuePages } from '../../jira/search-issues';
import { markEmpty } from '../../storage/issue-writes';
import type { CachedIssue } from '../../storage/issues';
import { readSiteFields, type SiteField } from '../../storage/site-fields';
import { type FetchPlan, planFetch } from './fetch-plan';
import { refetchIssues, storeIssues } from './issue-cache';
import { isExtra } from './standard-fields';

/** Up to here, fetching the issues costs about as much as asking which of them have a value. */
const FEW_ISSUES = 20;
const IDS_PER_SEARCH = 500;
/** Jira's index lags by seconds to minutes. */
const INDEXED_MS = 15 * MINUTE;

const idsOf = (issues: readonly CachedIssue[]): string[] => issues.map(({ id }) => id);

const isIndexed = ({ fields: { updated } }: CachedIssue): boolean =>
  typeof updated === 'string' && Date.now() - Date.parse(updated) > INDEXED_MS;

/** Whether release 1.0.0 cached this kind of field as Lens does now. */
const wasRight = (field: SiteField | undefined): boolean =>
  field !== undefined &&
  (field.planning === true || (!field.format && !['paragraph', 'other'].includes(field.type)));

/**
 * Caches those of `ids` that have a value, and gives the rest. Jira answers a query that it does not understand with
 * nothing, so the query always takes in the first issue: if that does not come, this gives `undefined`.
 */
async function storeThoseWithValues(
  plan: FetchPlan,
  clauses: string[],
  ids: string[],
): Promise<string[] | undefined> {
  const tests = [...clauses.map((clause) => `${clause} is not EMPTY`), idIn(ids.slice(0, 1))];
  const query = {
    jql: `${idIn(ids)} AND (${tests.join(' OR ')})`,
    fields: plan.jiraFields,
    reconcileIssues: ids.length <= RECONCILED_IDS ? ids.map(Number) : undefined,
  };
  const empty = new Set(ids);
  try {
    for await (const { issues, fetchedAt } of searchIssuePages(plan.caller, query)) {
      await storeIssues(plan, issues, fetchedAt);
      for (const { id } of issues) empty.delete(id);
    }
  } catch (error) {
    if (failedWith(error, 'rejected')) return undefined;
    throw error;
  }
  return empty.has(ids[0] ?? '') ? undefined : [...empty];
}

/** Gives the issues that a search could not settle. */
async function searchFor(
  caller: Caller,
  issues: CachedIssue[],
  fields: string[],
  clauses: string[],
): Promise<string[]> {
  const askedAt = Date.now();
  const plan = await planFetch(caller, fields);
  const slices = [
    ...chunks(idsOf(issues.filter(isIndexed)), IDS_PER_SEARCH),
    ...chunks(idsOf(issues.filter((issue) => !isIndexed(issue))), RECONCILED_IDS),
  ];
  const answers = await mapLimited(slices, 4, (ids) => storeThoseWithValues(plan, clauses, ids));
  await markEmpty(
    answers.flatMap((empty) => empty ?? []),
    fields,
    askedAt,
  );
  return slices.filter((_, at) => !answers[at]).flat();
}

/**
 * Caches what `issues` lack of `fields`, at the caller's expense, and says whether it asked Jira. Most fields are empty
 * in most issues, so with `bySearch` it pays only for the issues that have a value. It also completes `issues` with
 * those of their `earlier` values that are right.
 */
export async function fillFields(
  caller: Caller,
  issues: readonly CachedIssue[],
  fields: readonly string[],
  bySearch = true,
): Promise<boolean> {
  const extras = fields.filter(isExtra);
  const lackOf = (issue: CachedIssue): string[] => extras.filter((id) => issue.fields[id] === undefined);
  const lacking = issues.filter((issue) => lackOf(issue).length > 0);
  if (lacking.length === 0) return false;
  const { used, standard } = await readSiteFields(extras);
  const known = new Map([...used.values(), ...(standard?.fields ?? [])].map((field) => [field.id, field]));
  const groups = new Map<string, CachedIssue[]>();
  for (const issue of lacking) {
    for (const [id, value] of Object.entries(issue.earlier ?? {}))
      if (issue.fields[id] === undefined && wasRight(known.get(id))) issue.fields[id] = value;
    const lack = lackOf(issue).join();
    if (lack && !groups.get(lack)?.push(issue)) groups.set(lack, [issue]);
  }
  const unsettled = await mapLimited([...groups], 1, async ([lack, group]) => {
    const ids = lack.split(',');
    const clauses = ids.flatMap((id) => (known.get(id)?.planning ? [] : (known.get(id)?.clause ?? [])));
    const pays = bySearch && group.length > FEW_ISSUES && clauses.length === ids.length;
    return pays ? searchFor(caller, group, ids, clauses) : idsOf(group);
  });
  await refetchIssues(caller, unsettled.flat(), { fields });
  return groups.size > 0;
}
