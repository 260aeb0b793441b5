import { equal } from './compare';
import { textOf, toNumber } from './convert';
import { Failure } from './failure';
import { added, snapped } from './numbers';
import type { Run } from './run';
import type { Value } from './value';

export type Operate = (a: Value, b: Value, run: Run) => Value;

const BY_ZERO = new Failure('arithmetic', 'The formula divides by zero, or by an empty value.');
const NO_NUMBER = new Failure('arithmetic', 'The result is too large, or is not a number.');

export const finite = (result: number): number | Failure =>
  Number.isFinite(result) ? result + 0 : NO_NUMBER;

export const plus = (a: number, b: number): Value => finite(added(a, b));
export const minus = (a: number, b: number): Value => finite(added(a, -b));
export const times = (a: number, b: number): Value => finite(snapped(a * b, a * b));
export const over = (a: number, b: number): Value => (b === 0 ? BY_ZERO : finite(snapped(a / b, a / b)));

const numeric =
  (operate: (a: number | undefined, b: number | undefined) => Value): Operate =>
  (left, right, run) => {
    const a = toNumber(left, run);
    if (a instanceof Failure) return a;
    const b = toNumber(right, run);
    return b instanceof Failure ? b : operate(a, b);
  };

const arithmetic = (operate: (a: number, b: number) => Value): Operate =>
  numeric((a = 0, b = 0) => operate(a, b));

/** Undefined is neither less nor greater than a number. */
const ordering = (holds: (a: number, b: number) => boolean): Operate =>
  numeric((a, b) => Number(a === undefined || b === undefined ? a === b && holds(0, 0) : holds(a, b)));

const general =
  (operate: Operate): Operate =>
  (a, b, run) =>
    a instanceof Failure ? a : b instanceof Failure ? b : operate(a, b, run);

export const OPERATORS = {
  '+': arithmetic(plus),
  '-': arithmetic(minus),
  '*': arithmetic(times),
  '/': arithmetic(over),
  '<': ordering((a, b) => a < b),
  '>': ordering((a, b) => a > b),
  '<=': ordering((a, b) => a <= b),
  '>=': ordering((a, b) => a >= b),
  '=': general((a, b, run) => Number(equal(a, b, run))),
  '!=': general((a, b, run) => Number(!equal(a, b, run))),
  CONCAT: general((a, b, run) => run.weighed(textOf(run.weighed(a)) + textOf(run.weighed(b)))),
};
