import type { OrderBy } from '@atlaskit/jql-ast';
import { nameOf } from '../fields/choices';
import { type Field, type Stored, valuesOf } from '../fields/field';
import { type Issue, numberIn, projectKeyIn, type Site } from '../site/site';
import { fieldsNamed } from './clause';
import { comparablesOf } from './operands';
import { complain, type Scope } from './scope';

const MAX_SORT_FIELDS = 7;
const NEWEST_OR_HIGHEST_FIRST = ['created', 'updated', 'resolutiondate', 'duedate', 'priority'];

interface SortKey {
  of: (issue: Issue) => Stored | undefined;
  sign: number;
}

const naturalKey = ({ key }: Issue): string =>
  `${projectKeyIn(key)} ${String(numberIn(key)).padStart(15, '0')}`;

export const isSortable = (field: Field): boolean => field.id !== 'text' && field.kind !== 'opaque';

function sortValue(field: Field, clause: string, site: Site): SortKey['of'] {
  const { choices, kind } = field;
  if (field.id === 'issuekey')
    return clause.toLowerCase() === 'id' ? (issue) => Number(issue.id) : naturalKey;
  return (issue) => {
    const [value] = (choices ? valuesOf : comparablesOf)(field, issue, site);
    if (value === undefined) return field.id === 'priority' ? -Infinity : undefined;
    if (kind === 'issue') return Number(value);
    if (!choices) return typeof value === 'string' ? value.toLowerCase() : value;
    return choices.position?.(site, String(value)) ?? nameOf(choices, site, String(value)).toLowerCase();
  };
}

/** Empty values count as the greatest. */
function compare(a: Stored | undefined, b: Stored | undefined): number {
  if (a === b) return 0;
  if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
  return a < b ? -1 : 1;
}

/** Ties, and a query without ORDER BY, go by key, descending. */
export function sorterFor(orderBy: OrderBy | void, scope: Scope): (issues: Issue[]) => Issue[] {
  const asked = orderBy ? orderBy.fields : [];
  if (asked.length > MAX_SORT_FIELDS) {
    complain(scope, 'query', `The ORDER BY clause can contain a maximum of ${MAX_SORT_FIELDS} fields.`);
  }
  const keys = asked.flatMap(({ field: { value: clause }, direction }): SortKey[] => {
    const field = fieldsNamed(scope.site, clause.replace(/^lastViewed$/i, 'updated')).find(isSortable);
    if (!field) return complain(scope, 'field', `Not able to sort using field '${clause}'.`);
    const descending = direction ? direction.value === 'DESC' : NEWEST_OR_HIGHEST_FIRST.includes(field.id);
    return [{ of: sortValue(field, clause, scope.site), sign: descending ? -1 : 1 }];
  });
  keys.push({ of: naturalKey, sign: -1 });
  return (issues) =>
    issues
      .map((issue) => ({ issue, values: keys.map((key) => key.of(issue)) }))
      .sort((a, b) => {
        for (let at = 0; at < keys.length; at++) {
          const order = compare(a.values[at], b.values[at]);
          if (order) return order * (keys[at]?.sign ?? 1);
        }
        return 0;
      })
      .map(({ issue }) => issue);
}
