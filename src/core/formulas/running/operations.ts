import type { Entry } from '../functions/entry';
import type { Operator } from '../syntax/tree';
import { Failure, Raised } from '../values/failure';
import { minus, OPERATORS, over, plus, times } from '../values/operators';
import type { Run } from '../values/run';
import type { Code, Value } from '../values/value';

/** Arithmetic is written out operator by operator, so that the engine can inline each for plain numbers. */
export function operation(
  operator: Exclude<Operator, 'AND' | 'OR'>,
  left: Code,
  right: Code,
  run: Run,
): Code {
  const operate = OPERATORS[operator];
  switch (operator) {
    case '+':
      return (at, scope) => {
        const a = left(at, scope) ?? 0;
        const b = right(at, scope) ?? 0;
        return typeof a === 'number' && typeof b === 'number' ? plus(a, b) : operate(a, b, run);
      };
    case '-':
      return (at, scope) => {
        const a = left(at, scope) ?? 0;
        const b = right(at, scope) ?? 0;
        return typeof a === 'number' && typeof b === 'number' ? minus(a, b) : operate(a, b, run);
      };
    case '*':
      return (at, scope) => {
        const a = left(at, scope) ?? 0;
        const b = right(at, scope) ?? 0;
        return typeof a === 'number' && typeof b === 'number' ? times(a, b) : operate(a, b, run);
      };
    case '/':
      return (at, scope) => {
        const a = left(at, scope) ?? 0;
        const b = right(at, scope) ?? 0;
        return typeof a === 'number' && typeof b === 'number' ? over(a, b) : operate(a, b, run);
      };
    case 'CONCAT':
      return guarded((at, scope) => operate(left(at, scope), right(at, scope), run));
    default:
      return (at, scope) => operate(left(at, scope), right(at, scope), run);
  }
}

/** Turns what the code raises into its value. A limit goes on, and ends the row. */
export const guarded =
  (code: Code): Code =>
  (at, scope) => {
    try {
      return code(at, scope);
    } catch (error) {
      if (error instanceof Raised && error.failure.cause !== 'limit') return error.failure;
      throw error;
    }
  };

export function application({ body }: Entry, args: Code[], run: Run): Code {
  if ('lazy' in body) return guarded(body.lazy(run, args));
  const isQuick = 'quick' in body;
  return guarded((at, scope) => {
    const values: Value[] = [];
    for (const arg of args) {
      const value = arg(at, scope);
      if (value instanceof Failure) return value;
      values.push(isQuick ? value : run.weighed(value));
    }
    return isQuick ? body.quick(run, ...values) : run.weighed(body(run, ...values));
  });
}
