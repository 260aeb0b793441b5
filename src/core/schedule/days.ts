import { DAY } from '../../contract/time';

/** A date in no time zone, as days since 1970-01-01. */
export type Day = number;

const LAST_DAY = Date.UTC(9999, 11, 31) / DAY;

/** Of `YYYY-MM-DD`, or of a moment in UTC. Anything else gives `undefined`. */
export function toDay(date: unknown): Day | undefined {
  const time = typeof date === 'string' && /^\d{4}-\d\d-\d\d/.test(date) ? Date.parse(date) : NaN;
  return Number.isNaN(time) ? undefined : Math.floor(time / DAY);
}

/** `YYYY-MM-DD`, which ends with the year 9999. */
export const toDate = (day: Day): string =>
  new Date(Math.min(day, LAST_DAY) * DAY).toISOString().slice(0, 10);

/** Both days are inclusive. */
export interface Bar {
  start: Day;
  end: Day;
}
