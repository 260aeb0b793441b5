import { compareKeys, distinct, equal, identity, orderKey } from '../values/compare';
import { arrayOf, flat, integerOf, isTrue, joined, opened, textOf } from '../values/convert';
import { checkElements, type Run } from '../values/run';
import { itemOf, type Value } from '../values/value';
import { type Apply, callable, entry } from './entry';

/** Undefined stays undefined. */
const onArray =
  (apply: (array: Value[], run: Run, ...rest: Value[]) => Value): Apply =>
  (run, array, ...rest) =>
    array === undefined ? undefined : apply(arrayOf(array), run, ...rest);

function testOf(test: Value, run: Run): (element: Value) => boolean {
  if (test === undefined) return isTrue;
  const apply = callable(test, run);
  return (element) => isTrue(apply(element));
}

function holds(array: Value, wanted: Value, run: Run): boolean {
  run.spend(arrayOf(array).length);
  return arrayOf(array).some((element) => equal(element, wanted, run));
}

const place = (index: number): number | undefined => (index < 0 ? undefined : index);

function sorted(array: Value[], run: Run, keyOf: (element: Value) => Value): Value[] {
  run.spend(2 * array.length);
  const keyed = array.map((element) => ({ element, key: orderKey(keyOf(element)) }));
  return keyed.sort((a, b) => compareKeys(a.key, b.key)).map(({ element }) => element);
}

function grouped(array: Value[], run: Run, by: Value): Value[] {
  const keyOf = callable(by, run);
  const groups = new Map<string | number, { group: Value; elements: Value[] }>();
  for (const element of array) {
    const group = keyOf(element);
    const found = groups.get(identity(group)) ?? { group, elements: [] };
    groups.set(identity(group), found);
    found.elements.push(element);
  }
  return [...groups.values()].map((group) => itemOf(textOf(group.group), group));
}

function sequence(run: Run, first: Value, last: Value): Value {
  const [from, to] = [integerOf(first, run), integerOf(last, run)];
  if (from === undefined || to === undefined) return undefined;
  const length = Math.abs(to - from) + 1;
  checkElements(length);
  run.spend(length);
  return Array.from({ length }, (_, at) => (to < from ? from - at : from + at));
}

function reduced(array: Value[], run: Run, by: Value, ...start: Value[]): Value {
  const [apply, all] = [callable(by, run), [...start, ...array]];
  return all.length > 0 ? all.reduce((total, element) => apply(total, element)) : undefined;
}

export const ARRAYS = [
  entry('ARRAY(values…)', 'An array of the values.', ['ARRAY(1, 2).SIZE()', '2'], (_, ...values) => values),
  entry(
    'ALL(array, f?)',
    'Whether the function holds for every element.',
    ['ARRAY(1, 2).ALL($ > 1)', '0'],
    (run, array, test) => Number(arrayOf(array).every(testOf(test, run))),
  ),
  entry(
    'ANY(array, f?)',
    'Whether the function holds for some element.',
    ['ARRAY(1, 2).ANY($ > 1)', '1'],
    (run, array, test) => Number(arrayOf(array).some(testOf(test, run))),
  ),
  entry(
    'FILTER(array, f)',
    'The elements for which the function holds.',
    ['ARRAY(1, 5, 8).FILTER($ > 4)', 'ARRAY(5, 8)'],
    onArray((array, run, test) => array.filter(testOf(test, run))),
  ),
  entry(
    'MAP(array, f)',
    'The function’s value for each element.',
    ['ARRAY(1, 2).MAP($ * 10)', 'ARRAY(10, 20)'],
    onArray((array, run, by) => {
      const apply = callable(by, run);
      return array.map((element) => apply(element));
    }),
  ),
  entry(
    'REDUCE(array, f, start?)',
    'Combines the elements, two at a time.',
    ['ARRAY(1, 2, 3).REDUCE((a, b) -> a + b)', '6'],
    onArray(reduced),
  ),
  entry(
    'GROUP(array, f)',
    'Groups by the function’s value. Each group has the properties group and elements.',
    ['ARRAY(1, 2, 3).GROUP(MOD($, 2)).MAP($.elements.SIZE())', 'ARRAY(2, 1)'],
    onArray(grouped),
  ),
  entry(
    'COMPACT(array)',
    'Without its undefined elements.',
    ['COMPACT(ARRAY(1, undefined))', 'ARRAY(1)'],
    onArray((array) => array.filter((element) => element !== undefined)),
  ),
  entry(
    'CONTAINS(array, value)',
    'Whether an element equals the value.',
    ['ARRAY("ui", "api").CONTAINS("API")', '1'],
    (run, array, value) => Number(holds(array, value, run)),
  ),
  entry(
    'CONTAINS_ALL(array, values)',
    'Whether it contains every one of the values.',
    ['ARRAY(1, 2).CONTAINS_ALL(ARRAY(2, 3))', '0'],
    (run, array, values) => Number(arrayOf(values).every((value) => holds(array, value, run))),
  ),
  entry(
    'CONTAINS_ANY(array, values)',
    'Whether it contains one of the values.',
    ['ARRAY(1, 2).CONTAINS_ANY(ARRAY(2, 3))', '1'],
    (run, array, values) => Number(arrayOf(values).some((value) => holds(array, value, run))),
  ),
  entry('FIRST(array)', 'The first element.', ['FIRST(ARRAY(7, 8))', '7'], {
    quick: (_, array) => arrayOf(array)[0],
  }),
  entry('LAST(array)', 'The last element.', ['LAST(ARRAY(7, 8))', '8'], {
    quick: (_, array) => arrayOf(array).at(-1),
  }),
  entry('GET(array, index)', 'The element at that place, counting from 0.', ['GET(ARRAY(7, 8), 1)', '8'], {
    quick: (run, array, index) => arrayOf(array)[integerOf(index, run) ?? -1],
  }),
  entry('SIZE(array)', 'The number of elements.', ['SIZE(undefined)', '0'], {
    quick: (_, array) => arrayOf(array).length,
  }),
  entry('IS_ARRAY(value)', 'Whether the value is an array.', ['IS_ARRAY(7)', '0'], {
    quick: (_, value) => Number(Array.isArray(value)),
  }),
  entry('IS_EMPTY(array)', 'Whether it has no elements.', ['IS_EMPTY(ARRAY())', '1'], {
    quick: (_, array) => Number(arrayOf(array).length === 0),
  }),
  entry(
    'INDEX_OF(array, value)',
    'Where the value first stands, counting from 0.',
    ['ARRAY(7, 8, 7).INDEX_OF(7)', '0'],
    onArray((array, run, value) => place(array.findIndex((element) => equal(element, value, run)))),
  ),
  entry(
    'LAST_INDEX_OF(array, value)',
    'Where the value last stands, counting from 0.',
    ['ARRAY(7, 8, 7).LAST_INDEX_OF(7)', '2'],
    onArray((array, run, value) => place(array.findLastIndex((element) => equal(element, value, run)))),
  ),
  entry(
    'INDEXES(array)',
    'The places of its elements.',
    ['INDEXES(ARRAY(7, 8))', 'ARRAY(0, 1)'],
    onArray((array) => [...array.keys()]),
  ),
  entry(
    'JOIN(array, separator?)',
    'The elements as one text, with commas unless another separator is given.',
    ['ARRAY("a", "b").JOIN(" / ")', '"a / b"'],
    onArray((array, _, separator) => joined(flat(array).map(textOf), textOf(separator ?? ', '))),
  ),
  entry(
    'FLATTEN(array)',
    'Opens the arrays that stand directly in it.',
    ['FLATTEN(ARRAY(1, ARRAY(2, 3)))', 'ARRAY(1, 2, 3)'],
    onArray(opened),
  ),
  entry(
    'RECURSIVE_FLATTEN(array)',
    'Opens the arrays in it at any depth, and drops undefined.',
    ['RECURSIVE_FLATTEN(ARRAY(1, ARRAY(ARRAY(2))))', 'ARRAY(1, 2)'],
    onArray((array) => flat(array)),
  ),
  entry(
    'MERGE_ARRAYS(arrays…)',
    'The elements of all the arrays.',
    ['MERGE_ARRAYS(ARRAY(1), ARRAY(2))', 'ARRAY(1, 2)'],
    (_, ...arrays) => arrays.flatMap(arrayOf),
  ),
  entry(
    'REVERSE(array)',
    'In the opposite order.',
    ['REVERSE(ARRAY(1, 2))', 'ARRAY(2, 1)'],
    onArray((array) => array.toReversed()),
  ),
  entry(
    'SEQUENCE(from, to)',
    'The whole numbers from one to the other.',
    ['SEQUENCE(1, 3)', 'ARRAY(1, 2, 3)'],
    sequence,
  ),
  entry(
    'SORT(array)',
    'In rising order: numbers, then texts.',
    ['SORT(ARRAY("b", 2, "A"))', 'ARRAY(2, "A", "b")'],
    onArray((array, run) => sorted(array, run, (element) => element)),
  ),
  entry(
    'SORT_BY(array, f)',
    'In rising order of the function’s value.',
    ['ARRAY(1, 3, 2).SORT_BY(-$)', 'ARRAY(3, 2, 1)'],
    onArray((array, run, by) => sorted(array, run, callable(by, run))),
  ),
  entry(
    'SUBARRAY(array, from, to?)',
    'The elements from one place up to another, counting from 0.',
    ['ARRAY(7, 8, 9).SUBARRAY(1, 2)', 'ARRAY(8)'],
    onArray((array, run, from, to) =>
      array.slice(Math.max(0, integerOf(from, run) ?? 0), Math.max(0, integerOf(to, run) ?? array.length)),
    ),
  ),
  entry(
    'UNIQUE(array)',
    'Without repeats.',
    ['UNIQUE(ARRAY("ui", "UI", "api"))', 'ARRAY("ui", "api")'],
    onArray(distinct),
  ),
  entry(
    'WITHOUT(array, value)',
    'Without the elements that equal the value.',
    ['ARRAY(7, 8, 7).WITHOUT(7)', 'ARRAY(8)'],
    onArray((array, run, value) => array.filter((element) => !equal(element, value, run))),
  ),
];
