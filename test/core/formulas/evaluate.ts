import type { FieldInfo } from '../../../src/contract/fields';
import { planFormulas } from '../../../src/core/formulas/columns/plans';
import { Sheet } from '../../../src/core/formulas/columns/sheet';
import { CODES, Failure } from '../../../src/core/formulas/values/failure';
import { Item } from '../../../src/core/formulas/values/value';
import { lensOf } from '../views/view-lens';

export const CONTEXT = {
  now: Date.parse('2026-03-18T12:00Z'),
  timeZone: 'UTC',
  locale: 'en-US',
  accountId: 'ana',
};
export const EPIC = lensOf('E{A B}', { E: { storypoints: 1 }, A: { storypoints: 2 }, B: { storypoints: 6 } });

export const plain = (value) =>
  value instanceof Failure
    ? { error: CODES[value.cause] }
    : value instanceof Item
      ? value.text
      : Array.isArray(value)
        ? value.map(plain)
        : value;

interface Options {
  context?: object;
  fields?: FieldInfo[];
  bindings?: Record<string, string>;
  others?: Record<string, string>;
}

/** A formula's value for each row, as the evaluator holds it. */
export function rawColumn(
  formula: string,
  lens = EPIC,
  { context, fields = [], bindings, others = {} }: Options = {},
) {
  const columns = Object.entries({ Main: formula, ...others }).map(([name, text]) => ({
    id: name,
    name,
    formula: text,
    bindings,
  }));
  const plans = planFormulas(columns, [...lens.fieldById.values(), ...fields]);
  const valueAt = new Sheet(plans, { ...lens, context: { ...CONTEXT, ...context } }).column('Main');
  return lens.outline.nodes.map(({ at }) => valueAt(at));
}

export const column = (...args: Parameters<typeof rawColumn>) => rawColumn(...args).map(plain);

const ONE = lensOf('A', { A: {} });
export const evaluate = (formula: string, context = {}) => column(formula, ONE, { context })[0];
export const messageOf = (formula: string) => (rawColumn(formula, ONE)[0] as Failure).message;
