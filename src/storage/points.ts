import { backoff, HOUR, pause } from '../contract/time';
import { digest } from './digest';
import { claim, readValues, writeValue } from './kvs';

/**
 * A shard's running totals for the hour. KVS cannot add, and its last write wins, so each addition is a new,
 * create-only link of a chain: of two invocations that add at once, one loses and adds again on top of the other's.
 * People are spread over shards, so that a crowd does not race for one chain.
 */
export interface Tally {
  link: number;
  total: number;
  /** By account and by lens; the largest only. */
  people: Record<string, number>;
  lenses: Record<string, number>;
}

/** Copied from a shard's latest link, and small enough that all shards are one cheap read. */
export type Head = Pick<Tally, 'link' | 'total'>;

/** Times until which Jira has asked for a halt. */
export interface Holds {
  all: number;
  background: number;
}

export interface Addition {
  accountId?: string;
  lensId?: string;
  points: number;
}

/** With the holds, their heads fill one batch. */
const SHARDS = 15;
const KEPT_MS = 2 * HOUR;
const [PEOPLE_KEPT, LENSES_KEPT] = [20, 8];
const LOOK_AHEAD = 8;
const ATTEMPTS = 25;
const HOLDS_KEY = 'points:holds';
const NOTHING: Tally = { link: 0, total: 0, people: {}, lenses: {} };

const headKey = (hour: number, shard: number): string => `points:${hour}:s${shard}`;
const linkKey = (hour: number, shard: number, link: number): string => `${headKey(hour, shard)}:${link}`;

/** All of one person's points are in one shard. */
export const shardOf = ({ accountId, lensId }: Omit<Addition, 'points'>): number =>
  Buffer.from(digest(accountId ?? lensId), 'base64url').readUInt16BE() % SHARDS;

export async function readHeads(hour: number): Promise<{ heads: Head[]; holds: Holds }> {
  const keys = Array.from({ length: SHARDS }, (_, shard) => headKey(hour, shard));
  const values = await readValues<unknown>([...keys, HOLDS_KEY]);
  return {
    heads: keys.map((key) => (values.get(key) as Head | undefined) ?? NOTHING),
    holds: (values.get(HOLDS_KEY) as Holds | undefined) ?? { all: 0, background: 0 },
  };
}

/** The shard's latest link, given one that exists. */
export async function readTally(hour: number, shard: number, from: number): Promise<Tally> {
  for (let first = Math.max(1, from); ;) {
    const keys = Array.from({ length: LOOK_AHEAD }, (_, at) => linkKey(hour, shard, first + at));
    const found = [...(await readValues<Tally>(keys)).values()];
    const tally = found.reduce((last, next) => (next.link > last.link ? next : last), NOTHING);
    if (found.length < LOOK_AHEAD) return tally;
    first = tally.link;
  }
}

/** Whoever is adding stays on the list, so that many small additions come to a large one. */
function withMore(all: Tally['people'], key: string | undefined, points: number, kept: number): typeof all {
  if (key === undefined) return all;
  const others = Object.entries(all)
    .filter(([other]) => other !== key)
    .sort(([, a], [, b]) => b - a);
  return Object.fromEntries([...others.slice(0, kept - 1), [key, (all[key] ?? 0) + points]]);
}

const plus = (tally: Tally, { accountId, lensId, points }: Addition): Tally => ({
  link: tally.link,
  total: tally.total + points,
  people: withMore(tally.people, accountId, points, PEOPLE_KEPT),
  lenses: withMore(tally.lenses, lensId, points, LENSES_KEPT),
});

/** Adds on top of `known`, a link of the same hour and shard that may be out of date, and gives the new one. */
export async function addPoints(
  hour: number,
  shard: number,
  known: Tally,
  additions: readonly Addition[],
): Promise<Tally> {
  let base = known;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const next = { ...additions.reduce(plus, base), link: base.link + 1 };
    if (await claim(linkKey(hour, shard, next.link), KEPT_MS, next)) {
      await writeValue(headKey(hour, shard), { link: next.link, total: next.total }, KEPT_MS);
      return next;
    }
    if (attempt > 0) await pause(Math.random() * backoff(Math.min(attempt, 3), 60));
    base = await readTally(hour, shard, next.link);
  }
  return base;
}

export const writeHolds = (holds: Holds): Promise<void> => writeValue(HOLDS_KEY, holds, KEPT_MS);
