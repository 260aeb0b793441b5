import type { HintChannel } from '../../src/contract/outline';
import { backoff, MINUTE } from '../../src/contract/time';
import type { Connection } from './connection';

const FIRST_RETRY_MS = 30_000;
const MOST_DOUBLINGS = 4;
/** Of a token's life. The bounds allow for a browser whose clock is wrong. */
const RENEW_AT = 0.8;
const RENEW_BETWEEN_MS = [MINUTE, 30 * MINUTE] as const;

interface Listeners {
  /** A hint names the pace at which to ask. */
  onHint: (everyMs?: number) => void;
  /** Whether hints can be heard now. */
  onLive: (live: boolean) => void;
}

const paceIn = (hint: unknown): number => Number(/^changed:(\d+)$/.exec(String(hint))?.[1] ?? 0);

/** Listens for a lens's "changed" hints, with a new token before each expires, until the function returned is called. */
export function hearHints(
  { invoke, listen }: Connection,
  lensId: string,
  { onHint, onLive }: Listeners,
  first?: HintChannel,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unsubscribe: (() => void) | undefined;
  let given = first;
  let failures = 0;
  let stopped = false;

  const connectIn = (ms: number): void => {
    clearTimeout(timer);
    if (!stopped) timer = setTimeout(() => void connect().catch(fail), ms);
  };
  const fail = (): void => {
    onLive(false);
    connectIn(backoff(Math.min(failures++, MOST_DOUBLINGS), FIRST_RETRY_MS));
  };
  const connect = async (): Promise<void> => {
    const { channel, token, expiresAt } = given ?? (await invoke('watchLens', { lensId }));
    given = undefined;
    if (token === null) return fail();
    const next = await listen(channel, token, (hint, error) => (error ? fail() : onHint(paceIn(hint))));
    if (stopped) return next();
    // The old subscription ends only now, so that no hint falls between the two.
    unsubscribe?.();
    unsubscribe = next;
    if (failures > 0) onHint();
    failures = 0;
    onLive(true);
    const [soonest, latest] = RENEW_BETWEEN_MS;
    connectIn(Math.min(Math.max((expiresAt - Date.now()) * RENEW_AT, soonest), latest));
  };

  connectIn(0);
  return () => {
    stopped = true;
    clearTimeout(timer);
    unsubscribe?.();
  };
}
