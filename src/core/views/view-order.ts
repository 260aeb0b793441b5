import type { FieldInfo } from '../../contract/fields';
import type { Issue, Ref } from '../../contract/issues';
import {
  compareKeys,
  isRank,
  type Item,
  itemsOf,
  type SortKey,
  sortKeyFor,
  textOf,
  valueOf,
} from '../issues/field-order';

/* The order that a person sees. The server's guess at the order of JQL is in issues/field-order.ts. */

/** Further from 1970 than any date, and small enough for an id to be added to it exactly. */
const NEVER = 4e15;
const VERSIONS_PER_PROJECT = 1e6;
const MANY = 200;

/** A sprint without dates has yet to be planned, unless it is over. */
function sprintKey({ id, start, end, state }: Ref): number {
  const moment = Date.parse(start ?? end ?? '');
  return Number.isNaN(moment) ? (state === 'closed' ? -NEVER : NEVER) + Number(id) : moment;
}

/** Project by project. One whose place Lens has not read yet is new, and Jira puts those last. */
const versionKey = ({ id, projectId = '0', position }: Ref): number =>
  position === undefined ? NEVER + Number(id) : Number(projectId) * VERSIONS_PER_PROJECT + position;

/** The sprint that an issue is in now, or else the last that it was in. */
export function latestSprint(items: readonly Item[]): Ref | undefined {
  const sprints = items.filter((item) => typeof item === 'object');
  const open = sprints.filter(({ state }) => state !== 'closed');
  return (open.length > 0 ? open : sprints).sort((a, b) => sprintKey(a) - sprintKey(b)).at(-1);
}

/** The values by which an issue is sorted and grouped. */
export function placingItems(issue: Issue | undefined, field: FieldInfo): Item[] {
  const items = itemsOf(issue && valueOf(issue, field));
  return field.type === 'sprint' && items.length > 1 ? itemsOf(latestSprint(items)) : items;
}

/** Sorts things by their least values. Those with none come last in either direction, and ties keep their order. */
export type ViewOrder = <Thing>(
  things: readonly Thing[],
  valuesOf: (thing: Thing) => Item[],
  sign: number,
) => Thing[];

/** The engine's own `localeCompare` is many times faster than a collator, which then finds little left to do. */
function nearlySorted<Keyed extends { key: SortKey }>(keyed: readonly Keyed[], sign: number): Keyed[] {
  const byText = new Map<string, Keyed[]>();
  for (const one of keyed) if (!byText.get(String(one.key))?.push(one)) byText.set(String(one.key), [one]);
  const sorted: Keyed[] = [];
  for (const text of [...byText.keys()].sort((a, b) => sign * a.localeCompare(b)))
    for (const one of byText.get(text) ?? []) sorted.push(one);
  return sorted;
}

export function viewOrder(field: FieldInfo, locale: string): ViewOrder {
  const collate = new Intl.Collator(locale, { numeric: true, sensitivity: 'accent' }).compare;
  const plainKey = sortKeyFor(field);
  const isWords = !['key', 'date', 'datetime'].includes(field.type) && !field.order?.length;
  const keyOf = (item: Item): SortKey => {
    if (typeof item === 'object' && field.type === 'sprint') return sprintKey(item);
    if (typeof item === 'object' && item.released !== undefined) return versionKey(item);
    return isWords && typeof item !== 'number' ? textOf(item) : plainKey(item);
  };
  const byWords = (a: SortKey, b: SortKey): number => {
    if (typeof a === 'number') return typeof b === 'number' ? a - b : -1;
    return typeof b === 'number' ? 1 : a === b ? 0 : collate(a, b);
  };
  return <Thing>(things: readonly Thing[], valuesOf: (thing: Thing) => Item[], sign: number) => {
    let keyed: { thing: Thing; key: SortKey; at: number }[] = [];
    const empty: Thing[] = [];
    for (const thing of things) {
      const keys = valuesOf(thing).map(keyOf);
      const key = keys.length > 1 ? keys.sort(byWords)[0] : keys[0];
      if (key === undefined) empty.push(thing);
      else keyed.push({ thing, key, at: keyed.length });
    }
    const compare = !isWords || keyed.every(({ key }) => isRank(key)) ? compareKeys : byWords;
    if (compare === byWords && keyed.length > MANY) keyed = nearlySorted(keyed, sign);
    keyed.sort((a, b) => sign * compare(a.key, b.key) || a.at - b.at);
    return keyed.map(({ thing }) => thing).concat(empty);
  };
}
