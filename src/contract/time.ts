export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Doubles with each attempt, from `baseMs` at attempt 0, and spreads callers over the upper half. */
export const backoff = (attempt: number, baseMs: number): number =>
  baseMs * 2 ** attempt * (0.5 + Math.random() / 2);
