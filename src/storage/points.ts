import { backoff, HOUR, pause } from '../contract/time';
import { digest } from './digest';
import { claim, readValue, readValues, writeValue } from './kvs';

/**
 * The hour's running totals. KVS cannot add, and its last write wins, so each addition is a new, create-only link of
 * a chain: of two invocations that add at once, one loses and adds again on top of the other's.
 */
export interface Tally {
  link: number;
  total: number;
  /** By a digest of the account id; the largest only. */
  people: Record<string, number>;
}

/** Times until which Jira has asked for a halt. */
export interface Holds {
  all: number;
  background: number;
}

const KEPT_MS = 2 * HOUR;
const PEOPLE_KEPT = 200;
const LOOK_AHEAD = 8;
const ATTEMPTS = 25;
const HOLDS_KEY = 'points:holds';

const hourOf = (time: number): number => Math.floor(time / HOUR);
const headKey = (hour: number): string => `points:${hour}`;
const linkKey = (hour: number, link: number): string => `points:${hour}:${link}`;

export const spenderKey = (accountId: string): string => digest(accountId).slice(0, 8);

async function latestFrom(hour: number, from: Tally): Promise<Tally> {
  for (let tally = from; ;) {
    const keys = Array.from({ length: LOOK_AHEAD }, (_, at) => linkKey(hour, tally.link + 1 + at));
    const found = [...(await readValues<Tally>(keys)).values()];
    tally = found.reduce((last, next) => (next.link > last.link ? next : last), tally);
    if (found.length < LOOK_AHEAD) return tally;
  }
}

/** The head is a copy of a recent link, and only saves walking the chain from its start. */
export async function readTally(hour = hourOf(Date.now())): Promise<Tally> {
  return latestFrom(hour, (await readValue<Tally>(headKey(hour))) ?? { link: 0, total: 0, people: {} });
}

function plus({ link, total, people }: Tally, points: number, byPerson: ReadonlyMap<string, number>): Tally {
  const all = { ...people };
  for (const [key, own] of byPerson) all[key] = (all[key] ?? 0) + own;
  const largest = Object.entries(all)
    .sort(([, a], [, b]) => b - a)
    .slice(0, PEOPLE_KEPT);
  return { link: link + 1, total: total + points, people: Object.fromEntries(largest) };
}

/** Adds on top of `known`, a tally of the same hour that may be out of date, and gives the new one. */
export async function addPoints(
  hour: number,
  known: Tally,
  points: number,
  byPerson: ReadonlyMap<string, number>,
): Promise<Tally> {
  let base = known;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const next = plus(base, points, byPerson);
    if (await claim(linkKey(hour, next.link), KEPT_MS, next)) {
      if (next.link % 4 === 0) await writeValue(headKey(hour), next, KEPT_MS);
      return next;
    }
    await pause(backoff(Math.min(attempt, 5), 10));
    base = await latestFrom(hour, base);
  }
  return base;
}

export const readHolds = async (): Promise<Holds> =>
  (await readValue<Holds>(HOLDS_KEY)) ?? { all: 0, background: 0 };

export const writeHolds = (holds: Holds): Promise<void> => writeValue(HOLDS_KEY, holds, KEPT_MS);
