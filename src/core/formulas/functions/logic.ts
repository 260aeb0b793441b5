import { flat, integerOf, isTrue, textOf } from '../values/convert';
import { CODES, Failure, orRaise } from '../values/failure';
import { type Operate, OPERATORS } from '../values/operators';
import type { Run } from '../values/run';
import type { Code, Value } from '../values/value';
import { type Apply, entry } from './entry';
import { matches } from './patterns';

/** The first operand that is `stopAt`, or else the last. */
export const shortCircuit =
  (stopAt: boolean, operands: Code[]): Code =>
  (at, scope) => {
    let value: Value;
    for (const operand of operands) {
      value = operand(at, scope);
      if (value instanceof Failure || isTrue(value) === stopAt) break;
    }
    return value;
  };

/** Of conditions and their values in turn, perhaps with a last value for when none holds. */
export const conditional =
  (args: Code[]): Code =>
  (at, scope) => {
    let next = 0;
    for (; next + 1 < args.length; next += 2) {
      const condition = args[next]?.(at, scope);
      if (condition instanceof Failure) return condition;
      if (isTrue(condition)) return args[next + 1]?.(at, scope);
    }
    return args[next]?.(at, scope);
  };

export const negation = (value: Value): Value => (value instanceof Failure ? value : Number(!isTrue(value)));

function caseOf(run: Run, [subject, ...args]: Code[]): Code {
  const isLike = (value: Value, pattern: Value): boolean =>
    typeof pattern === 'string' && value !== undefined
      ? flat([run.weighed(value)]).some((one) => matches(textOf(one), pattern, run))
      : isTrue(orRaise(OPERATORS['='](value, pattern, run)));
  return (at, scope) => {
    const value = subject?.(at, scope);
    if (value instanceof Failure) return value;
    let next = 0;
    for (; next + 1 < args.length; next += 2)
      if (isLike(value, args[next]?.(at, scope))) return args[next + 1]?.(at, scope);
    return args[next]?.(at, scope);
  };
}

const firstThat =
  (passes: (value: Value) => boolean) =>
  (_: Run, args: Code[]): Code =>
  (at, scope) => {
    let value: Value;
    for (const arg of args) if (passes((value = arg(at, scope)))) break;
    return value;
  };

export const binary =
  (operate: Operate): Apply =>
  (run, a, b) =>
    operate(a, b, run);

export const LOGIC = [
  entry(
    'IF(condition, value, more…)',
    'The value after the first condition that holds. A last value on its own is for when none does.',
    ['IF(1 > 2, "a", 2 > 1, "b", "c")', '"b"'],
    { lazy: (_, args) => conditional(args) },
  ),
  entry(
    'CASE(value, pattern, result, more…)',
    'The result after the first pattern that the value matches. A last result on its own is for when none does.',
    ['CASE("V2.1", "V1*", 1, "V2*", 2, 0)', '2'],
    { lazy: caseOf },
  ),
  entry(
    'CHOOSE(index, values…)',
    'The value at that place, counting from 1.',
    ['CHOOSE(2, "a", "b")', '"b"'],
    {
      lazy:
        (run, [index, ...values]) =>
        (at, scope) =>
          values[(integerOf(index?.(at, scope), run) ?? 0) - 1]?.(at, scope),
    },
  ),
  entry('DEFAULT(value, others…)', 'The first value that is defined.', ['DEFAULT(undefined, 5)', '5'], {
    lazy: firstThat((value) => value !== undefined),
  }),
  entry('DEFINED(value)', 'Whether there is a value.', ['DEFINED(0)', '1'], {
    quick: (_, value) => Number(value !== undefined),
  }),
  entry('IFERR(value, fallback)', 'The value, or the fallback if it is an error.', ['IFERR(1 / 0, 0)', '0'], {
    lazy: firstThat((value) => !(value instanceof Failure)),
  }),
  entry(
    'ISERR(value, code?)',
    'Whether the value is an error, or the error of that code.',
    ['ISERR(1 / 0, 4)', '1'],
    {
      lazy:
        (run, [subject, code]) =>
        (at, scope) => {
          const value = subject?.(at, scope);
          return Number(
            value instanceof Failure && (!code || integerOf(code(at, scope), run) === CODES[value.cause]),
          );
        },
    },
  ),
  entry('AND(value, others…)', 'The first value that is false, or else the last.', ['AND(1, 0)', '0'], {
    lazy: (_, args) => shortCircuit(false, args),
  }),
  entry(
    'OR(value, others…)',
    'The first value that is true, or else the last.',
    ['OR(0, "none")', '"none"'],
    { lazy: (_, args) => shortCircuit(true, args) },
  ),
  entry('NOT(value)', '1 if the value is false, or else 0.', ['NOT("")', '1'], (_, value) => negation(value)),
  entry('EQ(a, b)', 'The same as a = b.', ['EQ("Bug", "bug")', '1'], binary(OPERATORS['='])),
  entry('NE(a, b)', 'The same as a != b.', ['NE(1, 2)', '1'], binary(OPERATORS['!='])),
  entry('LT(a, b)', 'The same as a < b.', ['LT(1, 2)', '1'], binary(OPERATORS['<'])),
  entry('GT(a, b)', 'The same as a > b.', ['GT(1, 2)', '0'], binary(OPERATORS['>'])),
  entry('LE(a, b)', 'The same as a <= b.', ['LE(2, 2)', '1'], binary(OPERATORS['<='])),
  entry('GE(a, b)', 'The same as a >= b.', ['GE(1, 2)', '0'], binary(OPERATORS['>='])),
];
