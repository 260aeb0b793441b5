import { type Envelope, LensError, type Refusal } from '../../src/contract/errors';
import { invokeThrough } from '../../static/client/calling';
import { type Connection, REPLAY_SECONDS } from '../../static/client/connection';
import { LensClient, type ShownLens } from '../../static/client/lens-client';
import { afterSetUp } from '../../static/forge/after-set-up';
import type { Installation } from '../host/installation';
import { invoke } from '../host/invoke';

export interface Visit {
  client: LensClient;
  /** Every resolver answer received. */
  wire: unknown[];
  /** The errors that the page would have shown. */
  errors: unknown[];
}

export interface Visiting {
  /** The page stays open: it waits for set-up as a browser does, and its answers are not kept. */
  stays?: boolean;
}

/** The UI's own client, calling the site as a person's browser would. Days are UTC's. */
export function connect(site: Installation, as: string, lensId: string, { stays }: Visiting = {}): Visit {
  const [wire, errors]: [unknown[], unknown[]] = [[], []];
  const call = invokeThrough(
    async (name, payload) => {
      const envelope = await invoke(site, { as, name, payload });
      if (!stays) wire.push(envelope);
      return envelope as Envelope<never>;
    },
    () => true,
  );
  const connection: Connection = {
    invoke: stays ? (name, payload) => afterSetUp(() => call(name, payload)) : call,
    listen: (name, token, onMessage) =>
      new Promise((resolve) => resolve(site.realtime.subscribe({ name, token }, onMessage, REPLAY_SECONDS))),
    // Without latency, calls do not overlap in the rate windows, so a script's opens need no turns.
    once: stays ? undefined : { queues: site.clock.latency },
    accountId: as,
    timeZone: 'UTC',
    now: site.clock.now,
    announce: () => undefined,
    showError: (error) => void errors.push(error),
  };
  return { client: new LensClient(connection, lensId), wire, errors };
}

/** What the client shows now. Throws the reason if its last load failed. */
export function shownBy(client: LensClient): ShownLens {
  const { shown, failure } = client.getState();
  if (failure || !shown) throw failure?.error;
  return shown;
}

export function asRefusal(error: unknown): Refusal {
  if (error instanceof LensError) return { error: error.message, code: error.code };
  throw error;
}
