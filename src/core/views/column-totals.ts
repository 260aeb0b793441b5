import { STORY_POINTS } from '../../contract/base-fields';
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

type Amount = (issue: Issue) => number | undefined;

/** The totals that make sense for a field. */
export function totalsFor({ type, multiple }: FieldInfo): Total[] {
  if (multiple) return ['count'];
  if (type === 'number' || type === 'duration') return ['sum', 'min', 'max', 'average', 'count'];
  return type === 'date' || type === 'datetime' ? ['earliest', 'latest', 'count'] : ['count'];
}

/** Every cell on screen asks on every key press, so a roll-up is kept for as long as its outline and issues are. */
const kept = new WeakMap<Outline, WeakMap<Issues, Map<string, Totals>>>();

function totalAt(source: Totalled, at: number, name: string, amount: Amount, fold: Fold): number | undefined {
  const { outline, issues } = source;
  const ofOutline = kept.get(outline) ?? new WeakMap<Issues, Map<string, Totals>>();
  const byName = ofOutline.get(issues) ?? new Map<string, Totals>();
  const totals = byName.get(name) ?? rollUp(outline, issues, amount, fold);
  kept.set(outline, ofOutline.set(issues, byName.set(name, totals)));
  return Number.isNaN(totals[at]) ? undefined : totals[at];
}

const add: Fold = (total, amount) => total + amount;

const asNumber = (value: FieldValue | undefined): number | undefined =>
  typeof value === 'number' ? value : undefined;

/** Hides the error of adding binary fractions, so that 0.1 and 0.2 make 0.3. */
const tidy = (sum: number | undefined): number | undefined => sum && Number(sum.toPrecision(14));

/** `at` is a node's, or the number of nodes for the whole outline. */
export function fieldTotal(
  source: Totalled,
  at: number,
  field: FieldInfo,
  total: Total,
): number | string | undefined {
  const over = (amount: Amount, fold: Fold, name = total): number | undefined =>
    totalAt(source, at, `${name} ${field.id}`, amount, fold);
  const number: Amount = (issue) => asNumber(issue.fields[field.id]);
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

const points: Amount = ({ fields }) => asNumber(fields[STORY_POINTS]);
const spent = ({ fields }: Issue): number => asNumber(fields.timespent) ?? 0;

const MEASURES: Record<Measure, { done: Amount; all: Amount }> = {
  count: { done: (issue) => Number(isDone(issue)), all: () => 1 },
  points: { done: (issue) => (isDone(issue) ? points(issue) : 0), all: points },
  time: { done: spent, all: (issue) => spent(issue) + (asNumber(issue.fields.timeestimate) ?? 0) },
};

/** The share that is done, from 0 to 1; nothing where there is nothing to do. */
export function progress(source: Totalled, at: number, by: Measure): number | undefined {
  const all = totalAt(source, at, `all ${by}`, MEASURES[by].all, add) ?? 0;
  const done = totalAt(source, at, `done ${by}`, MEASURES[by].done, add) ?? 0;
  return all > 0 ? tidy(Math.min(1, Math.max(0, done / all))) : undefined;
}
