import { AsyncLocalStorage } from 'node:async_hooks';
import type { Health } from '../contract/admin';
import { HOUR } from '../contract/time';
import { mapLimited } from '../core/batching/batches';
import { readHeads, readTally, type Tally } from '../storage/points';
import { currentHour, hourlyBudget, nextHour, SHARES } from './budget';
import { Meter } from './meter';

export { affordable, hourlyBudget } from './budget';

const TOP_SPENDERS = 10;

/** Holds a meter for each invocation under way, never anything between them. */
const meters = new AsyncLocalStorage<Meter>();

/** Every handler runs inside this, so that its Jira calls are counted. */
export async function metered<Out>(work: () => Promise<Out>): Promise<Out> {
  const meter = new Meter();
  try {
    return await meters.run(meter, work);
  } finally {
    await meter.report();
  }
}

export function currentMeter(): Meter {
  const meter = meters.getStore();
  if (!meter) throw new Error('Jira was called outside metered().');
  return meter;
}

/** Halts calls for as long as Jira's headers ask: all once the quota is spent, and background work when it nearly is. */
export async function obeyHeaders(status: number, header: (name: string) => string | null): Promise<void> {
  const retryAt = Date.now() + Number(header('retry-after')) * 1_000;
  const resetAt = Math.min(Date.parse(header('x-ratelimit-reset') ?? '') || nextHour(), Date.now() + HOUR);
  if (status === 429 && header('ratelimit-reason')?.includes('quota')) {
    await currentMeter().hold('all', retryAt > Date.now() ? retryAt : resetAt);
  } else if (header('x-ratelimit-nearlimit') === 'true') {
    await currentMeter().hold('background', resetAt);
  }
}

/** Whether a run could spend so many points more at this person's cost, as far as their own share goes. */
export async function hasShareLeft(accountId: string, points: number): Promise<boolean> {
  const most = hourlyBudget() * SHARES.ownRuns;
  return (await currentMeter().spentBy(accountId)) + Math.min(points, most / 10) <= most;
}

export async function readSpending(): Promise<Health['points']> {
  const budget = hourlyBudget();
  const { heads } = await readHeads(currentHour());
  return {
    used: heads.reduce((sum, { total }) => sum + total, 0),
    budget,
    backgroundLimit: Math.floor(budget * SHARES.background),
    resetsAt: nextHour(),
  };
}

export interface TopSpenders {
  people: { accountId: string; points: number }[];
  lenses: { lensId: string; points: number }[];
}

/** Who and which lenses have been charged the most points this hour, the largest first. */
export async function readTopSpenders(): Promise<TopSpenders> {
  const hour = currentHour();
  const used = [...(await readHeads(hour)).heads.entries()].filter(([, { link }]) => link > 0);
  const tallies = await mapLimited(used, 5, ([shard, { link }]) => readTally(hour, shard, link));
  const top = (part: keyof Pick<Tally, 'people' | 'lenses'>): [string, number][] => {
    const sums = new Map<string, number>();
    for (const [key, points] of tallies.flatMap((tally) => Object.entries(tally[part])))
      sums.set(key, (sums.get(key) ?? 0) + points);
    return [...sums].sort(([, a], [, b]) => b - a).slice(0, TOP_SPENDERS);
  };
  return {
    people: top('people').map(([accountId, points]) => ({ accountId, points })),
    lenses: top('lenses').map(([lensId, points]) => ({ lensId, points })),
  };
}
