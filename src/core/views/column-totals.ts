import type { FieldInfo } from '../../contract/fields';
import type { FieldValue, Issue } from '../../contract/issues';
import type { Column } from '../../contract/views';
import { itemsOf, valueOf } from '../issues/field-order';
import type { Outline } from '../outline/nodes';
import type { Issues } from '../outline/titles';
import { isDone } from './conditions';
import { type Fold, rollUp, type Totals } from './totals';

export type FieldColumn = Extract<Column, { kind: 'field' }>;
export type Total = NonNullable<FieldColumn['total']>;
export type Measure = Extract<Column, { kind: 'progress' }>['by'];

export interface Totalled {
  outline: Outline;
  issues: Issues;
}

export type Amount = (issue: Issue, at: number) => number | undefined;

/** The totals that make sense for a field. */
export function totalsFor({ type, multiple }: FieldInfo): Total[] {
  if (multiple) return ['count'];
  if (type === 'number' || type === 'duration') return ['sum', 'min', 'max', 'average', 'count'];
  return type === 'date' || type === 'datetime' ? ['earliest', 'latest', 'count'] : ['count'];
}

/** Every cell on screen asks on every key press, so a roll-up is kept for as long as its outline and issues are. */
const kept = new WeakMap<Outline, WeakMap<Issues, Map<string, Totals>>>();

export function totalAt(
  source: Totalled,
  at: number,
  name: string,
  amount: Amount,
  fold: Fold,
): number | undefined {
  const { outline, issues } = source;
  const ofOutline = kept.get(outline) ?? new WeakMap<Issues, Map<string, Totals>>();
  const byName = ofOutline.get(issues) ?? new Map<string, Totals>();
  // Before the roll-up, whose amounts may ask for other totals.
  kept.set(outline, ofOutline.set(issues, byName));
  const totals = byName.get(name) ?? rollUp(outline, issues, amount, fold);
  byName.set(name, totals);
  return Number.isNaN(totals[at]) ? undefined : totals[at];
}

export const add: Fold = (total, amount) => total + amount;

const asNumber = (value: FieldValue | undefined): number | undefined =>
  typeof value === 'number' ? value : undefined;

/** A done issue has no time remaining, whatever estimate was left on it. */
export function amountIn(issue: Issue, fieldId: string): number | undefined {
  const amount = asNumber(issue.fields[fieldId]);
  return amount && fieldId === 'timeestimate' && isDone(issue) ? 0 : amount;
}

/** Hides the error of adding binary fractions, so that 0.1 and 0.2 make 0.3. */
export const tidy = (sum: number | undefined): number | undefined => sum && Number(sum.toPrecision(14));

/** `at` is a node's, or the number of nodes for the whole outline. */
export function fieldTotal(
  source: Totalled,
  at: number,
  field: FieldInfo,
  total: Total,
): number | string | undefined {
  const over = (amount: Amount, fold: Fold, name = total): number | undefined =>
    totalAt(source, at, `${name} ${field.id}`, amount, fold);
  const number: Amount = (issue) => amountIn(issue, field.id);
  const filled: Amount = (issue) => Number(itemsOf(valueOf(issue, field)).length > 0);
  const moment: Amount = ({ fields: { [field.id]: value } }) =>
    typeof value === 'string' ? Date.parse(value) : undefined;
  switch (total) {
    case 'count':
      return over(filled, add);
    case 'sum':
      return tidy(over(number, add));
    case 'min':
    case 'max':
      return over(number, total === 'min' ? Math.min : Math.max);
    case 'average': {
      const sum = over(number, add, 'sum');
      return sum && tidy(sum / (over(filled, add, 'count') ?? 1));
    }
    case 'earliest':
    case 'latest': {
      const found = over(moment, total === 'earliest' ? Math.min : Math.max);
      // A date is parsed as midnight in UTC and written back the same way, so it never shifts.
      const text = found === undefined ? undefined : new Date(found).toISOString();
      return field.type === 'date' ? text?.slice(0, 10) : text;
    }
  }
}
