import { MINUTE } from '../contract/time';
import { claim, readSmallValues, writeValue } from './kvs';

const KEPT_MS = 10 * MINUTE;

const keyOf = (turn: number): string => `turn:${turn}`;

/** True for exactly one caller of a turn. */
export const claimTurn = (turn: number): Promise<boolean> => claim(keyOf(turn), KEPT_MS);

/** Those of up to 25 turns that nobody has claimed. */
export async function freeAmong(turns: readonly number[]): Promise<number[]> {
  const taken = await readSmallValues(turns.map(keyOf));
  return turns.filter((turn) => !taken.has(keyOf(turn)));
}

export const markTurn = (turn: number, state: 'opening' | 'done'): Promise<void> =>
  writeValue(keyOf(turn), state, KEPT_MS);

/** In how many of up to 25 turns a lens is still being opened. */
export async function countOpening(turns: readonly number[]): Promise<number> {
  return [...(await readSmallValues(turns.map(keyOf))).values()].filter((state) => state === 'opening')
    .length;
}
