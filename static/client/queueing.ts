import type { Invoke, Payload } from '../../src/contract/calls';
import { hasCode } from '../../src/contract/errors';
import { backoff } from '../../src/contract/time';

/** How often a call that found the site overloaded is made again before the person is told. */
const QUIET_TRIES = 4;
/** Forge ends a resolver after 25 seconds. */
const TIMED_OUT_MS = 20_000;

/** Resolves after `ms`, or rejects if the page has closed meanwhile. */
export type Wait = (ms: number) => Promise<void>;

/** A page's very first call. It is also sent ahead, while the rest of the code loads. */
export const firstCall = (lensId: string, viewId: string | undefined): Payload<'openLens'> => ({
  lensId,
  have: [],
  viewId,
  follow: {},
  queue: {},
});

/** Jira's own throttling has no `cause`, and is not waited out here. */
const isOverload = (error: unknown): boolean =>
  hasCode(error, 'STORAGE_UNAVAILABLE') || (hasCode(error, 'RATE_LIMITED') && error.cause !== undefined);

/** Makes reads give way when the site is at its limits, so that people's changes get through. */
export const givingWay =
  (invoke: Invoke, wait: Wait): Invoke =>
  async (name, payload) => {
    for (let tries = 0; ; tries++) {
      try {
        return await invoke(name, payload);
      } catch (error) {
        if (!isOverload(error) || tries === QUIET_TRIES) throw error;
        await wait(backoff(tries, 1_500));
      }
    }
  };

/** Makes a call when the server says that it is this page's turn. */
export async function inTurn<Out>(
  call: (queue: { turn?: number }) => Promise<Out>,
  wait: Wait,
): Promise<Out> {
  for (let turn: number | undefined, losses = 0; ;) {
    const sentAt = Date.now();
    try {
      return await call({ turn });
    } catch (error) {
      // A call that ran out of time says no more than that the site is busy.
      if (hasCode(error, 'DISCONNECTED') && Date.now() - sentAt > TIMED_OUT_MS && ++losses < QUIET_TRIES) {
        turn = undefined;
        continue;
      }
      if (!hasCode(error, 'BUSY') || !error.wait) throw error;
      turn = error.wait.turn;
      await wait(error.wait.ms);
    }
  }
}
