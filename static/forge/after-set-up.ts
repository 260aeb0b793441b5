import { hasCode } from '../../src/contract/errors';
import { pause } from '../../src/contract/time';
import { createStore } from '../client/store';

const FIRST_DELAY_MS = 500;
const LONGEST_DELAY_MS = 5_000;

export const callsAwaitingSetUp = createStore(0);

const countWaiting = (change: number): void => callsAwaitingSetUp.set(callsAwaitingSetUp.get() + change);

/** Repeats a call for as long as it answers SETTING_UP, which is said before anything is changed. */
export async function afterSetUp<Result>(call: () => Promise<Result>): Promise<Result> {
  let waiting = false;
  try {
    for (let delay = FIRST_DELAY_MS; ; delay = Math.min(delay * 2, LONGEST_DELAY_MS)) {
      try {
        return await call();
      } catch (error) {
        if (!hasCode(error, 'SETTING_UP')) throw error;
      }
      if (!waiting) countWaiting(1);
      waiting = true;
      await pause(delay);
    }
  } finally {
    if (waiting) countWaiting(-1);
  }
}
