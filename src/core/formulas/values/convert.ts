import { fail, Failure, orRaise, quoted } from './failure';
import { numberText, parseNumber } from './numbers';
import { checkLength, type Run } from './run';
import { Item, type Value } from './value';

const NOT_A_VALUE = new Failure('type', 'A function stands where a value is needed.');
const SEVERAL = new Failure('type', 'Several values stand where one is needed.');

export function toNumber(value: Value, run: Run): number | undefined | Failure {
  if (typeof value === 'number' || value === undefined || value instanceof Failure) return value;
  if (typeof value === 'function') return NOT_A_VALUE;
  if (Array.isArray(value)) return value.length > 1 ? SEVERAL : toNumber(value[0], run);
  const text = run.weighed(value instanceof Item ? value.text : value);
  if (text.trim() === '') return undefined;
  return parseNumber(text, run.commaIsDecimal) ?? new Failure('type', `${quoted(text)} is not a number.`);
}

export const numberOf = (value: Value, run: Run): number | undefined => orRaise(toNumber(value, run));

export function integerOf(value: Value, run: Run): number | undefined {
  const number = numberOf(value, run);
  if (number === undefined || Number.isInteger(number)) return number;
  return fail('arithmetic', `${numberText(number)} is not a whole number.`);
}

/** A longer text counts as filled without being read, as a test costs only one step. */
const LONGEST_BLANK = 500;

export const isBlank = (text: string): boolean => text.length <= LONGEST_BLANK && text.trim() === '';

export function isTrue(value: Value): boolean {
  if (typeof value === 'number') return value !== 0;
  if (typeof value === 'string') return !isBlank(value);
  return Array.isArray(value) ? value.length > 0 : value !== undefined;
}

export function joined(texts: readonly string[], separator: string): string {
  checkLength(texts.reduce((length, text) => length + text.length + separator.length, -separator.length));
  return texts.join(separator);
}

/** An array's elements are joined with commas, and undefined is empty. */
export function textOf(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberText(value);
  if (value === undefined) return '';
  if (value instanceof Item) return value.text;
  if (Array.isArray(value)) return joined(flat(value).map(textOf), ', ');
  return orRaise<string>(value instanceof Failure ? value : NOT_A_VALUE);
}

export const arrayOf = (value: Value): Value[] =>
  Array.isArray(value) ? value : value === undefined ? [] : [value];

/** The defined values, at any depth. */
export function flat(values: readonly Value[], into: Value[] = []): Value[] {
  for (const value of values) {
    if (Array.isArray(value)) flat(value, into);
    else if (value !== undefined) into.push(value);
  }
  return into;
}

/** Opens the arrays that stand directly in it. */
export const opened = (values: readonly Value[]): Value[] => values.flatMap((value) => value);

export const numbersOf = (values: readonly Value[], run: Run): number[] =>
  flat(values).flatMap((value) => numberOf(value, run) ?? []);

/** Applies to a value, or to each element of an array. Undefined stays undefined. */
export function each(value: Value, run: Run, apply: (one: Value) => Value): Value {
  if (!Array.isArray(value)) return value === undefined ? undefined : apply(value);
  return flat(flat(value).map((one) => run.weighed(orRaise(apply(one)))));
}

/** Takes a name in its plain form. Only items have properties, so nothing of JavaScript's can be reached. */
export function propertyOf(value: Value, name: string, run: Run): Value {
  if (value instanceof Item) return value.property(name);
  if (Array.isArray(value)) return each(run.weighed(value), run, (one) => propertyOf(one, name, run));
  return value instanceof Failure ? value : undefined;
}
