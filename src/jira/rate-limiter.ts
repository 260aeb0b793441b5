import { AsyncLocalStorage } from 'node:async_hooks';
import type { Health } from '../contract/admin';
import { HOUR } from '../contract/time';
import { together } from '../core/batching/batches';
import {
  addPoints,
  type Holds,
  readHolds,
  readTally,
  spenderKey,
  type Tally,
  writeHolds,
} from '../storage/points';
import { JiraError } from './jira-error';

/** Atlassian's default quota. It is shared by all of an app's sites, so a vendor with several sets less. */
const DEFAULT_BUDGET = 65_000;
/** Shares of the budget. Background work and one person together still leave some for everybody else. */
const BACKGROUND_SHARE = 0.7;
const PERSON_SHARE = 0.2;
/** A person who has spent their share on large fetches can still open lenses and edit. */
const PERSON_SHARE_FOR_SMALL_CALLS = 0.25;
const SMALL_CALL = 25;
/** An invocation reports at the end, and whenever it has spent this much. */
const REPORT_SHARE = 0.01;

export function hourlyBudget(): number {
  const set = Number(process.env.LENS_POINTS_PER_HOUR);
  return set > 0 ? set : DEFAULT_BUDGET;
}

/** The most issues to ask for in one call, so that a small budget is not overshot by a single page. */
export const affordable = (issues: number): number =>
  Math.min(issues, Math.max(10, Math.floor(hourlyBudget() / 100)));

const nextHour = (): number => (Math.floor(Date.now() / HOUR) + 1) * HOUR;

function refusal(until: number, why: string): JiraError {
  const minutes = Math.max(1, Math.ceil((until - Date.now()) / 60_000));
  return new JiraError('throttled', {
    retryAt: until,
    message: `${why} Try again in ${minutes} minute${minutes === 1 ? '' : 's'}.`,
  });
}

/** One invocation's view of the site's spending. */
class Meter {
  private state?: Promise<{ hour: number; tally: Tally; holds: Holds }>;
  private reporting = Promise.resolve();
  private unreported = 0;
  private byPerson = new Map<string, number>();
  /** Points of calls under way, and of reports that have not come back. */
  private underWay = 0;

  /** Refuses a call that would overspend, and otherwise sets its points aside. */
  async admit(accountId: string | undefined, expected: number): Promise<void> {
    const { tally, holds } = await this.current();
    const held = Math.max(holds.all, accountId ? 0 : holds.background);
    if (held > Date.now()) throw refusal(held, 'Jira has asked Lens to slow down.');
    const adding = this.unreported + this.underWay + expected;
    if (tally.total + adding > hourlyBudget() * (accountId ? 1 : BACKGROUND_SHARE)) {
      throw refusal(nextHour(), 'Lens has used its Jira allowance for this hour.');
    }
    const share = expected <= SMALL_CALL ? PERSON_SHARE_FOR_SMALL_CALLS : PERSON_SHARE;
    if (accountId && (tally.people[spenderKey(accountId)] ?? 0) + adding > hourlyBudget() * share) {
      throw refusal(nextHour(), "You have used your share of Lens's Jira allowance for this hour.");
    }
    this.underWay += expected;
  }

  async spend(accountId: string | undefined, expected: number, points: number): Promise<void> {
    this.underWay -= expected;
    this.unreported += points;
    if (accountId)
      this.byPerson.set(spenderKey(accountId), (this.byPerson.get(spenderKey(accountId)) ?? 0) + points);
    if (this.unreported >= hourlyBudget() * REPORT_SHARE) await this.report();
  }

  async hold(scope: keyof Holds, until: number): Promise<void> {
    const { holds } = await this.current();
    if (until <= holds[scope]) return;
    holds[scope] = until;
    await writeHolds(holds).catch(() => undefined);
  }

  /** A count that cannot be saved is dropped: Jira's own limit still stands behind this one. */
  report(): Promise<void> {
    this.reporting = this.reporting.then(async () => {
      const [points, byPerson] = [this.unreported, this.byPerson];
      if (points === 0) return;
      [this.unreported, this.byPerson] = [0, new Map<string, number>()];
      this.underWay += points;
      const state = await this.current();
      state.tally = await addPoints(state.hour, state.tally, points, byPerson).catch(() => state.tally);
      this.underWay -= points;
    });
    return this.reporting;
  }

  private async current(): Promise<{ hour: number; tally: Tally; holds: Holds }> {
    const hour = Math.floor(Date.now() / HOUR);
    const read = (): NonNullable<Meter['state']> =>
      together([readTally(hour), readHolds()]).then(
        ([tally, holds]) => ({ hour, tally, holds }),
        () => ({ hour, tally: { link: 0, total: 0, people: {} }, holds: { all: 0, background: 0 } }),
      );
    const state = await (this.state ??= read());
    return state.hour >= hour ? state : (this.state = read());
  }
}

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

export async function readSpending(): Promise<Health['points']> {
  const budget = hourlyBudget();
  return {
    used: (await readTally()).total,
    budget,
    backgroundLimit: Math.floor(budget * BACKGROUND_SHARE),
    resetsAt: nextHour(),
  };
}
