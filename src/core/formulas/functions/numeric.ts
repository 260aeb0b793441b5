import { integerOf, numberOf, numbersOf } from '../values/convert';
import { orRaise } from '../values/failure';
import { added, snapped } from '../values/numbers';
import { finite, OPERATORS, over } from '../values/operators';
import type { Value } from '../values/value';
import { type Apply, entry, onNumber } from './entry';
import { binary } from './logic';

const math = (apply: (number: number) => number): Apply =>
  onNumber((number) => finite(snapped(apply(number), apply(number))));

const rounding = (round: (number: number) => number): Apply =>
  onNumber((number, run, places) => {
    const digits = Math.max(-300, Math.min(20, integerOf(places, run) ?? 0));
    const scale = 10 ** Math.abs(digits);
    const scaled = digits < 0 ? number / scale : number * scale;
    const whole = round(snapped(scaled, scaled));
    return finite(digits < 0 ? whole * scale : whole / scale);
  });

export const sum = (numbers: readonly number[]): number => numbers.reduce(added, 0);

export const NUMERIC = [
  entry('ABS(number)', 'The number without its sign.', ['ABS(-3)', '3'], math(Math.abs)),
  entry(
    'CEILING(number, places?)',
    'Rounds up, to that many decimal places.',
    ['CEILING(4.21, 1)', '4.3'],
    rounding(Math.ceil),
  ),
  entry(
    'FLOOR(number, places?)',
    'Rounds down, to that many decimal places.',
    ['FLOOR(47, -1)', '40'],
    rounding(Math.floor),
  ),
  entry(
    'ROUND(number, places?)',
    'Rounds to that many decimal places. A half goes away from zero.',
    ['ROUND(1.005, 2)', '1.01'],
    rounding((number) => Math.sign(number) * Math.round(Math.abs(number))),
  ),
  entry('EXP(number)', 'e to that power.', ['EXP(0)', '1'], math(Math.exp)),
  entry('LN(number)', 'The natural logarithm.', ['LN(EXP(2))', '2'], math(Math.log)),
  entry(
    'LOG(number, base?)',
    'The logarithm, to base 10 unless another is given.',
    ['LOG(81, 3)', '4'],
    onNumber((number, run, base) => {
      const power = Math.log(number) / Math.log(numberOf(base, run) ?? 10);
      return finite(snapped(power, 2 * power));
    }),
  ),
  entry('LOG10(number)', 'The logarithm to base 10.', ['LOG10(100)', '2'], math(Math.log10)),
  entry(
    'MOD(number, divisor)',
    'The remainder, with the sign of the divisor.',
    ['MOD(11, 4)', '3'],
    onNumber((number, run, by) => {
      const divisor = numberOf(by, run) ?? 0;
      return finite(added(number, -divisor * Math.floor(Number(orRaise(over(number, divisor))))));
    }),
  ),
  entry(
    'POW(number, power)',
    'The number to that power.',
    ['POW(2, 10)', '1024'],
    onNumber((number, run, power) => {
      const result = number ** (numberOf(power, run) ?? 0);
      return finite(snapped(result, result));
    }),
  ),
  entry('SIGN(number)', '-1, 0 or 1.', ['SIGN(-8)', '-1'], math(Math.sign)),
  entry(
    'SQR(number)',
    'The square.',
    ['SQR(4)', '16'],
    math((number) => number * number),
  ),
  entry('SQRT(number)', 'The square root.', ['SQRT(16)', '4'], math(Math.sqrt)),
  entry(
    'NUMBER(value)',
    'Reads text as a number.',
    ['NUMBER("1 250,5")', '1250.5'],
    onNumber((number) => number),
  ),
  entry(
    'SUM(numbers…)',
    'Adds numbers, and those in arrays.',
    ['SUM(1, ARRAY(2, 3))', '6'],
    (run, ...values) => finite(sum(numbersOf(values, run))),
  ),
  entry(
    'MUL(numbers…)',
    'Multiplies numbers, and those in arrays.',
    ['MUL(2, 3, 4)', '24'],
    (run, ...values) =>
      values
        .flatMap((value) => (Array.isArray(value) ? numbersOf(value, run) : [value]))
        .reduce<Value>((a, b) => OPERATORS['*'](a, b, run), 1),
  ),
  entry('MINUS(a, b?)', 'The same as a - b, or as -a.', ['MINUS(5, 3)', '2'], (run, ...values) =>
    OPERATORS['-'](values.length > 1 ? values[0] : 0, values.at(-1), run),
  ),
  entry('DIV(a, b)', 'The same as a / b.', ['DIV(6, 4)', '1.5'], binary(OPERATORS['/'])),
];
