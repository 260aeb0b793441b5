import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AGGREGATES } from '../../src/core/formulas/aggregates/table';
import { FUNCTIONS } from '../../src/core/formulas/functions/table';
import { parse } from '../../src/core/formulas/syntax/parse';
import { print } from '../../src/core/formulas/syntax/print';
import { LEVELS } from '../../src/core/formulas/syntax/tree';
import { Failure } from '../../src/core/formulas/values/failure';
import { toOutline } from '../../src/core/outline/nodes';
import { column, rawColumn } from '../core/formulas/evaluate';
import { FIELDS } from '../core/views/view-lens';
import { PATIENCE, SEED, SOAK } from './scale';

const runs = (numRuns: number) => ({ seed: SEED, numRuns: SOAK ? 200 * numRuns : numRuns });
const few = <T>(item: fc.Arbitrary<T>, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const node = (kind: string, parts: object) =>
  fc.record({ kind: fc.constant(kind), ...parts }, { noNullPrototype: true });

const name = fc.constantFrom('x', 'y', 'storyPoints', 'this', 'level', 'constructor');
const constant = fc.oneof(
  fc.constantFrom(
    0,
    1,
    2,
    0.5,
    1e9,
    1e300,
    1e-9,
    undefined,
    '',
    'day',
    '2026-03-18',
    '/(a*)+/',
    'a*',
    '1d',
    '"""',
    '\\',
    '${',
  ),
  fc.string({ maxLength: 4 }),
);
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    node('constant', { value: constant }),
    node('name', { name }),
    {
      weight: 5,
      arbitrary: node('call', {
        name: fc.constantFrom(...[...FUNCTIONS.keys()].filter((one) => !['IF', 'NOT'].includes(one)), 'x'),
        args: few(tie('tree')),
      }),
    },
    fc.constantFrom(...LEVELS).chain((level) =>
      node('chain', {
        first: tie('leaf'),
        rest: few(fc.record({ operator: fc.constantFrom(...level), operand: tie('leaf') }), 1),
      }),
    ),
    node('chain', {
      first: tie('tree'),
      rest: few(fc.record({ operator: fc.constantFrom('*', '/'), operand: tie('tree') }), 1),
    }),
    node('unary', { operator: fc.constantFrom('NOT', '-', '+'), operand: tie('tree') }),
    node('if', {
      condition: tie('tree'),
      value: tie('tree'),
      otherwise: fc.option(tie('tree'), { nil: undefined }),
    }),
    node('with', { name, value: tie('tree'), body: tie('tree') }),
    node('function', { parameters: few(name), body: tie('tree') }),
    node('property', { of: tie('tree'), name }),
    node('snippet', { parts: few(tie('tree')) }),
    node('aggregate', {
      name: fc.constantFrom(...AGGREGATES.keys()),
      modifiers: fc.array(
        fc.record({
          name: fc.constantFrom('strict', 'leaves', 'preceding', 'level', 'p'),
          value: fc.constantFrom(1, -1, 'a'),
        }),
        { maxLength: 1 },
      ),
      body: tie('tree'),
    }),
  ),
  leaf: fc.oneof(node('constant', { value: constant }), node('name', { name })),
}));

const withoutSpans = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (key, one) => (key === 'span' ? undefined : one)));

test('printing and then parsing gives the same formula', { timeout: PATIENCE }, () => {
  fc.assert(
    fc.property(tree, (one) => void expect(withoutSpans(parse(print(one)))).toEqual(withoutSpans(one))),
    runs(500),
  );
});

function expectSound(value: unknown) {
  if (typeof value === 'number') expect(Number.isFinite(value)).toBe(true);
  if (value instanceof Failure) expect(value.message).toMatch(/\.$/);
  if (!Array.isArray(value)) return;
  expect(value.some((one) => one instanceof Failure)).toBe(false);
  value.slice(0, 20).forEach(expectSound);
}

test('any formula, whole or damaged, gives a value or a worded error', { timeout: PATIENCE }, () => {
  const damaged = fc
    .tuple(tree.map(print), fc.nat(60), fc.nat(3), fc.string({ maxLength: 2 }))
    .map(([text, at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));
  const formula = fc.oneof(tree.map(print), damaged, fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(formula, (text) => rawColumn(text).forEach(expectSound)),
    runs(1_500),
  );
});

/** Few issues among many rows, so that most stand more than once. */
const lenses = fc.array(fc.tuple(fc.nat(4), fc.nat(6)), { minLength: 1, maxLength: 25 }).map((steps) => {
  let depth = -1;
  const rows = steps.map(([wanted, issue], at) => ({
    ...{ id: `r${at}`, parentId: null, depth: (depth = Math.min(wanted, depth + 1)) },
    ...(issue === 0 ? { kind: 'folder' } : { kind: 'issue', issueId: `${issue}` }),
  }));
  const issues = new Map(
    [undefined, 0, 3, -2, 8, 3].map((storypoints, at) => [
      `${at + 1}`,
      { id: `${at + 1}`, key: `K-${at}`, fields: { storypoints } },
    ]),
  );
  return { rows, issues, outline: toOutline(rows), fieldById: FIELDS };
});

const below = (one) => [one, ...one.children.flatMap(below)];
const above = (one) => (one ? [...above(one.parent), one] : []);
const RANGES = {
  '': below,
  '#strict': (one) => below(one).slice(1),
  '#children': (one) => one.children,
  '#leaves': (one) => below(one).filter(({ children }) => children.length === 0),
  '#ancestors': above,
  '#ancestors#strict': (one) => above(one.parent),
  '#preceding': (one, all) => all.slice(0, one.at + 1),
};
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const ifAny = (of) => (numbers) => (numbers.length > 0 ? of(numbers) : undefined);
const middle = (sorted) => (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
const WALKS = {
  SUM: ifAny(total),
  COUNT: (numbers) => numbers.length,
  'COUNT#truthy': (numbers) => numbers.filter(Boolean).length,
  AVG: ifAny((numbers) => total(numbers) / numbers.length),
  MAX: ifAny((numbers) => Math.max(...numbers)),
  MIN: ifAny((numbers) => Math.min(...numbers)),
  MEDIAN: ifAny((numbers) => middle(numbers.toSorted((a, b) => a - b))),
  'ARRAY#compact': (numbers) => numbers,
  VALUES: (numbers) => [...new Set(numbers)],
};

test('each aggregate equals a plain walk of the tree, with repeats', { timeout: PATIENCE }, () => {
  const check = (lens, aggregate: string, range: string, all: boolean) => {
    const isList = /ARRAY|VALUES/.test(aggregate);
    fc.pre(range !== '#preceding' || !(isList || aggregate === 'MEDIAN'));
    const expected = lens.outline.nodes.map((one) => {
      const ids = RANGES[range](one, lens.outline.nodes).map(({ row }) => row.issueId);
      const counted = all || isList ? ids : [...new Set(ids)];
      return WALKS[aggregate](counted.flatMap((id) => lens.issues.get(id)?.fields.storypoints ?? []));
    });
    expect(column(`${aggregate}${range}${all && !isList ? '#all' : ''}{storyPoints}`, lens)).toEqual(
      expected,
    );
  };
  fc.assert(
    fc.property(
      lenses,
      fc.constantFrom(...Object.keys(WALKS)),
      fc.constantFrom(...Object.keys(RANGES)),
      fc.boolean(),
      check,
    ),
    runs(1_000),
  );
});
