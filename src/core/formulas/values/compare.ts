import { isBlank, textOf, toNumber } from './convert';
import type { Run } from './run';
import { Item, type Value } from './value';

/** Without case, accents or the spaces around it. */
export function folded(text: string): string {
  const lower = text.trim().toLowerCase();
  return /^[ -~]*$/.test(lower) ? lower : lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
}

const isEmpty = (value: Value): boolean =>
  value === undefined || (typeof value === 'string' && isBlank(value));

/** Arrays are equal element by element, and an array of one is equal to its element. */
export function equal(a: Value, b: Value, run: Run): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) {
    run.spend(1 + a.length);
    if (!Array.isArray(b)) return a.length <= 1 && equal(a[0], b, run);
    return a.length === b.length && a.every((element, at) => equal(element, b[at], run));
  }
  if (Array.isArray(b)) return equal(b, a, run);
  if (a === undefined || b === undefined) return isEmpty(a) && isEmpty(b);
  if (typeof a === 'function' || typeof b === 'function') return false;
  if (typeof a === 'number' || typeof b === 'number') return toNumber(a, run) === toNumber(b, run);
  const [idOfA, idOfB] = [a instanceof Item ? a.id : undefined, b instanceof Item ? b.id : undefined];
  if (idOfA !== undefined && idOfB !== undefined) return idOfA === idOfB;
  if (idOfA === b || idOfB === a) return true;
  return folded(run.weighed(textOf(a))) === folded(run.weighed(textOf(b)));
}

/** The same for values that count as one in UNIQUE and GROUP. */
export function identity(value: Value): string | number {
  if (typeof value === 'number') return value;
  if (Array.isArray(value)) return `[${value.map((one) => JSON.stringify(identity(one))).join()}]`;
  if (value instanceof Item && value.id !== undefined) return `#${value.id}`;
  return value === undefined ? '' : `"${folded(textOf(value))}`;
}

export function distinct(values: readonly Value[]): Value[] {
  const seen = new Set<string | number>();
  return values.filter((value) => seen.size < seen.add(identity(value)).size);
}

export type OrderKey = number | string | undefined;

export const orderKey = (value: Value): OrderKey =>
  typeof value === 'number' || value === undefined ? value : folded(textOf(value));

const rank = (key: OrderKey): number => (key === undefined ? 2 : Number(typeof key === 'string'));

/** Numbers, then texts, then undefined. */
export const compareKeys = (a: OrderKey, b: OrderKey): number =>
  rank(a) - rank(b) || (a === undefined || b === undefined ? 0 : a < b ? -1 : Number(a > b));
