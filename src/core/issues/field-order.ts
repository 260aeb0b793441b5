import type { FieldInfo } from '../../contract/fields';
import type { FieldValue, Issue, Ref } from '../../contract/issues';

export type Item = string | number | Ref;
export type SortKey = string | number;

export const valueOf = (issue: Issue, { id, type }: FieldInfo): FieldValue | undefined =>
  type === 'key' ? issue.key : issue.fields[id];

export const itemsOf = (value: FieldValue | undefined): Item[] =>
  value === undefined ? [] : Array.isArray(value) ? value : [value];

export const textOf = (item: Item): string => (typeof item === 'object' ? item.name : String(item));

/** Text that compares with `<` as people read it: without case or accents, and APP-9 before APP-10. */
const natural = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]|\d+/g, (found) => (found < '\u0300' ? found.padStart(12, '0') : ''))
    .toLowerCase();

/** Jira's rank compares character by character. */
const RANK = /^\d\|[\da-z]+:[\da-z]*$/;

export const isRank = (key: SortKey): boolean => typeof key === 'string' && RANK.test(key);

/** Gives each value of a field something to sort by, so that a comparison is one `<`. */
export function sortKeyFor({ type, order = [] }: FieldInfo): (item: Item) => SortKey {
  const positions = new Map(order.map((id, at) => [id, at]));
  // Thousands of issues share a few refs.
  const names = new Map<string, string>();
  return (item) => {
    if (typeof item === 'number') return item;
    if (typeof item === 'string')
      return type === 'datetime' ? Date.parse(item) : type === 'date' || isRank(item) ? item : natural(item);
    if (type === 'sprint') return Number(item.id);
    if (positions.size > 0) return positions.get(item.id) ?? positions.size;
    const key = names.get(item.name) ?? natural(item.name);
    names.set(item.name, key);
    return key;
  };
}

export const compareKeys = (a: SortKey, b: SortKey): number => (a < b ? -1 : Number(a > b));

/** What an issue sorts by: the least of its values, or nothing if the field is empty. */
export function issueKeyFor(field: FieldInfo): (issue: Issue | undefined) => SortKey | undefined {
  const keyOf = sortKeyFor(field);
  return (issue) => {
    const value = issue && valueOf(issue, field);
    return value === undefined
      ? undefined
      : Array.isArray(value)
        ? value.map(keyOf).sort(compareKeys)[0]
        : keyOf(value);
  };
}
