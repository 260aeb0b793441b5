import type { Stored } from '../fields/field';
import type { Scope } from './scope';

export interface JqlFunction {
  name: string;
  /** The `valueType` of the fields that take it. */
  type: string;
  isList: boolean;
  /** The fewest and the most arguments. */
  arity: [number, number];
  call: (scope: Scope, args: string[]) => Stored[];
}

export const listOf = (
  name: string,
  type: string,
  call: JqlFunction['call'],
  arity: JqlFunction['arity'] = [0, 0],
): JqlFunction => ({ name, type, isList: true, arity, call });
