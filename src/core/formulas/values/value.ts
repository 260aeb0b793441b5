import type { Failure } from './failure';

/** Something with a name and properties: a status, a version, an issue, or one of GROUP's groups. */
export class Item {
  constructor(
    readonly text: string,
    /** Takes a name in its plain form. */
    readonly property: (name: string) => Value,
    /** Of what two may share a name: people and issues. */
    readonly id?: string,
  ) {}
}

export type UserFunction = (args: Value[]) => Value;

/** An array never holds a failure. */
export type Value = number | string | undefined | Item | UserFunction | Failure | Value[];

/** The values of the names that WITH and user functions have bound, innermost first. */
export interface Scope {
  value: Value;
  outer: Scope | undefined;
}

/** A compiled expression. `at` is a row's place in the outline. */
export type Code = (at: number, scope?: Scope) => Value;

/** Names match whatever their case, accents, spaces and punctuation. */
export const plainName = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

export function itemOf(text: string, properties: Record<string, Value>, id?: string): Item {
  return new Item(text, (name) => (Object.hasOwn(properties, name) ? properties[name] : undefined), id);
}
