import { each, numberOf, textOf } from '../values/convert';
import { fail, orRaise } from '../values/failure';
import type { Run } from '../values/run';
import type { Code, Value } from '../values/value';

/** What the editor and the reference say of a function or an aggregate. */
export interface Help {
  name: string;
  /** Such as `ROUND(number, places?)`. `?` marks what may be left out, and `…` what may be repeated. */
  usage: string;
  help: string;
  /** A formula, and one that gives the same value. */
  example: readonly [string, string];
}

export type Apply = (run: Run, ...args: Value[]) => Value;

/** It evaluates only the arguments that it needs, and sees their failures. */
export interface Lazy {
  lazy: (run: Run, args: Code[]) => Code;
}

/** It takes no longer for a long array, so its arguments cost no steps. */
export interface Quick {
  quick: Apply;
}

export interface Entry extends Help {
  least: number;
  most: number;
  /** The place of the argument that is a function, or -1. */
  functionAt: number;
  body: Apply | Lazy | Quick;
}

/** The usage also gives the number of arguments, and says which is a function: the one called `f`. */
export function entry(usage: string, help: string, example: Help['example'], body: Entry['body']): Entry {
  const [name = '', ...parameters] = usage.split(/[(), ]+/).filter(Boolean);
  const least = parameters.filter((parameter) => !/[?…]/.test(parameter)).length;
  const most = usage.includes('…') ? Infinity : parameters.length;
  const functionAt = parameters.findIndex((parameter) => /^f\??$/.test(parameter));
  return { name, usage, help, example, least, most, functionAt, body };
}

/** For a function of a number, or of each number in an array. */
export const onNumber =
  (apply: (number: number, run: Run, ...rest: Value[]) => Value): Apply =>
  (run, value, ...rest) =>
    each(value, run, (one) => {
      const number = numberOf(one, run);
      return number === undefined ? undefined : apply(number, run, ...rest);
    });

/** For a function of a text, or of each text in an array. */
export const onText =
  (apply: (text: string, run: Run, ...rest: Value[]) => Value): Apply =>
  (run, value, ...rest) =>
    each(value, run, (one) => apply(textOf(one), run, ...rest));

export function callable(value: Value, run: Run): (...args: Value[]) => Value {
  if (typeof value !== 'function') fail('type', 'A function is needed here, such as $ > 1 or x -> x > 1.');
  return (...args) => run.weighed(orRaise(value(args)));
}
