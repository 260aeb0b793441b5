import { compareKeys, orderKey, type OrderKey } from '../values/compare';
import { arrayOf, flat, integerOf, numberOf, numbersOf } from '../values/convert';
import { fail } from '../values/failure';
import { percentile } from '../values/numbers';
import { finite, over } from '../values/operators';
import type { Run } from '../values/run';
import type { Value } from '../values/value';
import { type Apply, callable, entry } from './entry';
import { sum } from './numeric';

const ofNumbers =
  (apply: (numbers: number[]) => Value): Apply =>
  (run, ...values) => {
    const numbers = numbersOf(values, run);
    return numbers.length > 0 ? apply(numbers) : undefined;
  };

const deviation = (lost: number): Apply =>
  ofNumbers((numbers) => {
    const mean = sum(numbers) / numbers.length;
    return finite(Math.sqrt(sum(numbers.map((number) => (number - mean) ** 2)) / (numbers.length - lost)));
  });

/** The first value whose key is greatest, or with a `sign` of -1 least. */
export function extreme(values: readonly Value[], sign: number, keyOf: (value: Value) => Value): Value {
  let best: { value: Value; key: OrderKey } | undefined;
  for (const value of values) {
    const key = orderKey(keyOf(value));
    if (key !== undefined && (!best || sign * compareKeys(key, best.key) > 0)) best = { value, key };
  }
  return best?.value;
}

const ofAny =
  (sign: number): Apply =>
  (_, ...values) =>
    extreme(flat(values), sign, (value) => value);

const by =
  (sign: number): Apply =>
  (run, array, key) =>
    extreme(arrayOf(array), sign, callable(key, run));

function atShare(array: Value, share: number | undefined, run: Run, range: string): Value {
  if (share === undefined || share < 0 || share > 1) fail('value', range);
  return percentile(numbersOf([array], run), share);
}

export const STATISTICS = [
  entry(
    'AVERAGE(numbers…)',
    'The mean of the defined numbers.',
    ['AVERAGE(2, undefined, 4)', '3'],
    ofNumbers((numbers) => over(sum(numbers), numbers.length)),
  ),
  entry(
    'MAX(numbers…)',
    'The greatest number.',
    ['MAX(2, 9, 4)', '9'],
    ofNumbers((numbers) => numbers.reduce((a, b) => Math.max(a, b))),
  ),
  entry(
    'MIN(numbers…)',
    'The least number.',
    ['MIN(2, 9, 4)', '2'],
    ofNumbers((numbers) => numbers.reduce((a, b) => Math.min(a, b))),
  ),
  entry(
    'MEDIAN(numbers…)',
    'The middle number.',
    ['MEDIAN(1, 2, 4, 10)', '3'],
    ofNumbers((numbers) => percentile(numbers, 0.5)),
  ),
  entry(
    'PERCENTILE(array, share)',
    'The number below which that share lies, from 0 to 1.',
    ['PERCENTILE(ARRAY(0, 10), 0.9)', '9'],
    (run, array, share) => atShare(array, numberOf(share, run), run, 'PERCENTILE takes a share from 0 to 1.'),
  ),
  entry(
    'QUARTILE(array, quarter)',
    'The number below which that many quarters lie, from 0 to 4.',
    ['QUARTILE(ARRAY(1, 2, 3, 4, 5), 3)', '4'],
    (run, array, quarter) =>
      atShare(array, (integerOf(quarter, run) ?? -1) / 4, run, 'QUARTILE takes a quarter from 0 to 4.'),
  ),
  entry('STDEV(numbers…)', 'The standard deviation of a sample.', ['STDEV(2, 4, 6)', '2'], deviation(1)),
  entry(
    'STDEVP(numbers…)',
    'The standard deviation of a whole population.',
    ['STDEVP(2, 4)', '1'],
    deviation(0),
  ),
  entry(
    'UMAX(values…)',
    'The greatest value of any type. Texts come after numbers.',
    ['UMAX("pear", "apple")', '"pear"'],
    ofAny(1),
  ),
  entry('UMIN(values…)', 'The least value of any type.', ['UMIN("pear", "apple")', '"apple"'], ofAny(-1)),
  entry(
    'UMAX_BY(array, f)',
    'The element for which the function is greatest.',
    ['ARRAY("fig", "apple").UMAX_BY(LEN($))', '"apple"'],
    by(1),
  ),
  entry(
    'UMIN_BY(array, f)',
    'The element for which the function is least.',
    ['ARRAY("fig", "apple").UMIN_BY(LEN($))', '"fig"'],
    by(-1),
  ),
];
