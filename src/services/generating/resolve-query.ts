import { KEY_FIELD_IDS } from '../../contract/base-fields';
import { LensError } from '../../contract/errors';
import { mapLimited } from '../../core/batching/batches';
import type { OrderField, Query } from '../../core/tree/generator';
import { fetchFields } from '../../jira/fields';
import { findFilter } from '../../jira/filters';
import { type ParsedJql, parseJql } from '../../jira/jql';
import { ANY_ISSUE, findSyntax, quoted, replaced, splitOrderBy, unquoted } from '../../jira/jql-text';
import { asUser } from '../../jira/request';
import { rememberFields } from '../caching/fields';

const CURRENT_USER = /\bcurrentUser\s*\(\s*\)/dgi;
/** With no argument, or none possible, these mean the caller, and no literal can stand in for them. */
const PERSONAL =
  /\b(watchedIssues|votedIssues|issueHistory|currentLogin|lastLogin|myApproval|myPending|myPendingApproval)\s*\(/dgi;
const OF_CALLER = /\b(projectsLeadByUser|componentsLeadByUser)\s*\(\s*\)/dgi;
const SAVED_FILTER =
  /(?<![\w.])(?:filter|request|savedFilter|searchRequest)\s*(!=|=|\bnot\s+in\b|\bin\b)\s*(\([^)]*\)|"_*"|[^\s()]+)/dgi;
const LIST_ITEM = /("_*"|[^\s,()"]+)/dg;

const DEEPEST_FILTER = 10;
const MOST_ORDER_FIELDS = 7;
const KEY_CLAUSES = ['key', 'issuekey', 'issue'];
const DESCENDING_BY_DEFAULT = ['created', 'updated', 'resolutiondate', 'duedate', 'priority'];

/** Puts each saved filter's condition in its place. A query that is only one filter also takes that filter's order. */
async function inlineFilters(
  accountId: string,
  jql: string,
  depth = 0,
): Promise<{ where: string; orderBy: string }> {
  const { where, orderBy } = splitOrderBy(jql);
  if (depth > DEEPEST_FILTER)
    throw new LensError('INVALID', 'These saved filters refer to each other without end.');
  let inherited = '';
  const replacements = await mapLimited(findSyntax(where, SAVED_FILTER), 1, async (found) => {
    const [operator = '', operand = ''] = found.groups;
    const names = findSyntax(operand, LIST_ITEM).map(({ groups }) => unquoted(groups[0] ?? ''));
    const parts = await mapLimited(names, 1, async (name) => {
      const filter = await findFilter(asUser(accountId), name);
      if (!filter)
        throw new LensError(
          'INVALID',
          `The saved filter "${name}" does not exist, or is not shared with you.`,
        );
      return inlineFilters(accountId, filter.jql, depth + 1);
    });
    if (found.end - found.start === where.length && parts.length === 1) inherited = parts[0]?.orderBy ?? '';
    const any = `(${parts.map((part) => `(${part.where})`).join(' OR ')})`;
    return { ...found, text: /!|not/i.test(operator) ? `(NOT ${any})` : any };
  });
  return { where: replaced(where, replacements) || ANY_ISSUE, orderBy: orderBy || inherited };
}

function asAuthor(accountId: string, where: string): string {
  const [personal] = findSyntax(where, PERSONAL);
  if (personal) {
    const why = 'A generator runs in the background for everyone';
    throw new LensError(
      'INVALID',
      `${why}, so it cannot use ${personal.groups[0]}(), which depends on who is signed in.`,
    );
  }
  const named = replaced(
    where,
    findSyntax(where, CURRENT_USER).map((found) => ({ ...found, text: quoted(accountId) })),
  );
  return replaced(
    named,
    findSyntax(named, OF_CALLER).map((found) => ({
      ...found,
      text: `${found.groups[0]}(${quoted(accountId)})`,
    })),
  );
}

async function parseOrRefuse(accountId: string, jql: string): Promise<ParsedJql> {
  const parsed = await parseJql(asUser(accountId), jql);
  if (parsed.errors?.length) throw new LensError('INVALID', parsed.errors.join(' '));
  return parsed;
}

/** Jira judges the query as its author, and what depends on who asks is fixed as the author's. */
export async function resolveText(
  accountId: string,
  jql: string,
): Promise<{ where: string; orderBy: string; parsed: ParsedJql }> {
  const parsed = await parseOrRefuse(accountId, jql);
  const { where, orderBy } = await inlineFilters(accountId, jql);
  const resolved = { where: asAuthor(accountId, where), orderBy };
  if (resolved.where === splitOrderBy(jql).where) return { ...resolved, parsed };
  return {
    ...resolved,
    parsed: await parseOrRefuse(accountId, `${resolved.where} ${orderBy && `ORDER BY ${orderBy}`}`),
  };
}

async function orderOf(accountId: string, { structure }: ParsedJql): Promise<OrderField[]> {
  const clauses = (structure?.orderBy?.fields ?? []).map(({ field, direction }) => ({
    name: field.name.toLowerCase(),
    direction,
  }));
  const catalogue = clauses.some(({ name }) => !KEY_CLAUSES.includes(name))
    ? await fetchFields(asUser(accountId))
    : [];
  const order = clauses.map(({ name, direction }) => {
    const known = catalogue.find(({ clauseNames }) =>
      clauseNames.some((clause) => clause.toLowerCase() === name),
    );
    const field = KEY_CLAUSES.includes(name) ? 'key' : (known?.id ?? '');
    return { field, descending: direction ? direction === 'desc' : DESCENDING_BY_DEFAULT.includes(field) };
  });
  await rememberFields(
    asUser(accountId),
    order.map(({ field }) => field),
    catalogue,
  );
  return order;
}

export async function resolveQuery(accountId: string, jql: string): Promise<Query> {
  const { where, orderBy, parsed } = await resolveText(accountId, jql);
  const order = await orderOf(accountId, parsed);
  const known = order.filter(({ field }) => field !== '');
  if (order.length >= MOST_ORDER_FIELDS || order.some(({ field }) => KEY_FIELD_IDS.includes(field)))
    return { where, orderBy, order: known };
  return {
    where,
    orderBy: `${orderBy && `${orderBy}, `}key ASC`,
    order: [...known, { field: 'key', descending: false }],
  };
}
