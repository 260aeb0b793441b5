import { LensError } from '../../contract/errors';
import { findFilters, type JiraFilter } from '../../jira/filters';
import { ANY_ISSUE, replaced, splitOrderBy } from '../../jira/jql-text';
import { type Clause, clausesIn, tokensOf } from '../../jira/jql-tokens';
import { asUser } from '../../jira/request';

const FILTER_FIELDS = ['filter', 'request', 'savedfilter', 'searchrequest'];
/** Filters that use each other multiply, so both their number and what they come to are bounded. */
const MOST_FILTERS = 50;
const LONGEST_INLINED = 20_000;

type Parts = ReturnType<typeof splitOrderBy>;

const refusal = (message: string): LensError => new LensError('INVALID', message);

export const filterClausesIn = (jql: string): Clause[] =>
  clausesIn(jql).filter(({ field }) => FILTER_FIELDS.includes(field));

async function requireFilter(accountId: string, name: string): Promise<JiraFilter> {
  const [filter, ...others] = await findFilters(asUser(accountId), name);
  if (!filter) throw refusal(`The saved filter "${name}" does not exist, or is not shared with you.`);
  if (others.length === 0) return filter;
  throw refusal(
    `Several saved filters are named "${name}". Name one by its id, as in filter = ${filter.id}.`,
  );
}

/** Puts each saved filter's condition in its place. A query that is only one filter also takes that filter's order. */
export function inlineFilters(accountId: string, query: string): Promise<Parts> {
  /** `undefined` while a filter is being inlined. */
  const inlined = new Map<string, Parts | undefined>();

  async function partsOf(name: string): Promise<Parts> {
    const known = inlined.get(name);
    if (known) return known;
    if (inlined.has(name)) throw refusal('These saved filters refer to each other without end.');
    if (inlined.set(name, undefined).size > MOST_FILTERS)
      throw refusal(`A query can use at most ${MOST_FILTERS} saved filters, counting those that they use.`);
    const parts = await inline((await requireFilter(accountId, name)).jql);
    inlined.set(name, parts);
    return parts;
  }

  async function inline(jql: string): Promise<Parts> {
    const { where, orderBy } = splitOrderBy(jql);
    const replacements = [];
    let [inherited, length] = ['', where.length];
    for (const { operator, values, calls, start, end } of filterClausesIn(where)) {
      if (calls[0]) throw refusal(`Name a saved filter by its id or name, not by ${calls[0].name}().`);
      const parts: Parts[] = [];
      for (const { value } of values) parts.push(await partsOf(value));
      length += parts.reduce((sum, part) => sum + part.where.length + '() OR '.length, 0);
      if (length > LONGEST_INLINED) {
        const most = LONGEST_INLINED.toLocaleString('en');
        throw refusal(`With its saved filters written out, this query is longer than ${most} characters.`);
      }
      const negated = /!|not/.test(operator);
      const isAlone = tokensOf(where.slice(0, start) + where.slice(end)).every(({ value }) =>
        /^[()]$/.test(value),
      );
      if (isAlone && !negated && parts.length === 1) inherited = parts[0]?.orderBy ?? '';
      const any = `(${parts.map((part) => `(${part.where})`).join(' OR ')})`;
      replacements.push({ start, end, text: negated ? `(NOT ${any})` : any });
    }
    return { where: replaced(where, replacements) || ANY_ISSUE, orderBy: orderBy || inherited };
  }

  return inline(query);
}
