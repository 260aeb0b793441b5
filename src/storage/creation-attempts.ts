import { DAY } from '../contract/time';
import { digest } from './digest';
import { claim, deleteValue, readValue, writeValue } from './kvs';

/** One try at creating an imported row's issue. Until it has an `issueId`, what became of it is unknown. */
export interface Attempt {
  /** Tells a caller's own claim from another's, should storage have taken it and not said so. */
  token: string;
  at: number;
  projectId: string;
  /** Any issue that it made has a higher id. */
  afterId: number;
  issueId?: string;
}

interface Attempts {
  /** Gives the attempt that holds the request: the one given, or an earlier one. */
  begin: (attempt: Attempt) => Promise<Attempt>;
  settle: (attempt: Attempt, issueId: string) => Promise<void>;
  /** Replaces an attempt that came to nothing. True for only one of those who try. */
  takeOver: (earlier: Attempt, attempt: Attempt) => Promise<boolean>;
  forget: () => Promise<void>;
}

const TAKE_OVER_MS = 60_000;

export function attemptsAt(accountId: string, requestId: string): Attempts {
  const key = `creating:${digest(accountId, requestId)}`;
  return {
    begin: async (attempt) =>
      (await claim(key, DAY, attempt))
        ? attempt
        : ((await readValue<Attempt>(key)) ?? { ...attempt, token: '' }),
    settle: (attempt, issueId) => writeValue(key, { ...attempt, issueId }, DAY),
    async takeOver(earlier, attempt) {
      // The minute is part of the key, so that a winner who dies here does not hold the request for good.
      const turn = `${key}:${digest(earlier.token, String(Math.floor(attempt.at / TAKE_OVER_MS)))}`;
      if (!(await claim(turn, TAKE_OVER_MS))) return false;
      await writeValue(key, attempt, DAY);
      return true;
    },
    forget: () => deleteValue(key),
  };
}
