import { KEY_FIELD_IDS } from '../../contract/base-fields';
import { LensError } from '../../contract/errors';
import type { OrderField, Query } from '../../core/tree/generator';
import { fetchFields } from '../../jira/fields';
import { type ParsedJql, parseJql } from '../../jira/jql';
import { splitOrderBy } from '../../jira/jql-text';
import { asUser } from '../../jira/request';
import { rememberFields } from '../caching/fields';
import { bindToAuthor } from './bind-to-author';
import { inlineFilters } from './saved-filters';

const MOST_ORDER_FIELDS = 7;
const KEY_CLAUSES = ['key', 'issuekey', 'issue'];
const DESCENDING_BY_DEFAULT = ['created', 'updated', 'resolutiondate', 'duedate', 'priority'];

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
  const resolved = { where: bindToAuthor(accountId, { where, orderBy }), orderBy };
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
