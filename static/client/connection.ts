import type { Invoke } from '../../src/contract/calls';

/** How far back `listen` reaches. It covers the time between loading a lens and listening to it. */
export const REPLAY_SECONDS = 10;

/** What an open lens needs of the world around it. The page and the sandbox each supply their own. */
export interface Connection {
  invoke: Invoke;
  /** Listens to a Realtime channel, and gives the function that stops listening. */
  listen: (
    channel: string,
    token: string,
    onMessage: (payload: unknown, error?: Error) => void,
  ) => Promise<() => void>;
  /** The lens is read once, by a script: nothing follows it, and it waits for its turn only if this says so. */
  once?: { queues: boolean };
  accountId: string;
  /** That of the person's Jira profile. */
  timeZone: string | undefined;
  /** That of the person's Jira profile. The default is American English. */
  locale?: string;
  now: () => number;
  /** Tells the person what has just happened. Empty text takes it back. */
  announce: (text: string) => void;
  showError: (error: unknown, title: string) => void;
}
