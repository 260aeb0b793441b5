import { MINUTE } from '../contract/time';
import { claim, readPresentKeys } from './kvs';

const keyOf = (turn: number): string => `turn:${turn}`;

/** True for exactly one caller of a turn. */
export const claimTurn = (turn: number): Promise<boolean> => claim(keyOf(turn), 10 * MINUTE);

/** Those of up to 25 turns that nobody has claimed. */
export async function freeAmong(turns: readonly number[]): Promise<number[]> {
  const taken = await readPresentKeys(turns.map(keyOf));
  return turns.filter((turn) => !taken.has(keyOf(turn)));
}
