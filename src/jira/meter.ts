import {
  type Addition,
  addPoints,
  type Head,
  type Holds,
  readHeads,
  readTally,
  shardOf,
  type Tally,
  writeHolds,
} from '../storage/points';
import { currentHour, hourlyBudget, nextHour, Refusal, SHARES, ShareSpent } from './budget';
import { currentCharge } from './charges';

const SMALL_CALL = 25;
/** An invocation reports at the end, and whenever it has spent this share of the budget. */
const REPORT_SHARE = 0.005;
/** A long invocation looks again at what the others have spent. */
const HEADS_FRESH_MS = 10_000;

interface State {
  hour: number;
  readAt: number;
  heads: Head[];
  holds: Holds;
  tallies: Map<number, Promise<Tally>>;
}

const UNKNOWN: Tally = { link: 0, total: 0, people: {}, lenses: {} };

/** One invocation's view of the site's spending. A call's `accountId` is that of a person who waits for it. */
export class Meter {
  private state?: Promise<State>;
  private reporting = Promise.resolve();
  private unreported: Addition[] = [];
  /** By payer, the points that are in no tally yet: those of calls under way, and those not reported. */
  private readonly open = new Map<string | undefined, number>();

  /** Refuses a call that would overspend, and otherwise sets its points aside. */
  async admit(accountId: string | undefined, expected: number): Promise<void> {
    const { accountId: charged, protective } = currentCharge();
    const payer = accountId ?? charged;
    const state = await this.current();
    const own = payer ? ((await this.tallyOf(state, shardOf({ accountId: payer }))).people[payer] ?? 0) : 0;
    const background = !accountId && !protective;
    const held = Math.max(state.holds.all, background ? state.holds.background : 0);
    if (held > Date.now()) throw new Refusal(held, 'Jira has asked Lens to slow down.');
    const total = [...state.heads.map((head) => head.total), ...this.open.values()].reduce(
      (a, b) => a + b,
      0,
    );
    if (total + expected > hourlyBudget() * (background ? SHARES.background : 1))
      throw new Refusal(nextHour(), 'Lens has used its Jira allowance for this hour.');
    const waitedFor = expected <= SMALL_CALL ? SHARES.ownSmallCalls : SHARES.ownLargeCalls;
    const share = accountId ? waitedFor : SHARES.ownRuns;
    if (payer && own + (this.open.get(payer) ?? 0) + expected > hourlyBudget() * share)
      throw new ShareSpent();
    this.setAside(payer, expected);
  }

  async spentBy(accountId: string): Promise<number> {
    const { people } = await this.tallyOf(await this.current(), shardOf({ accountId }));
    return (people[accountId] ?? 0) + (this.open.get(accountId) ?? 0);
  }

  spend(accountId: string | undefined, expected: number, points: number): void {
    const charge = currentCharge();
    const payer = accountId ?? charge.accountId;
    this.setAside(payer, points - expected);
    const same = this.unreported.find((one) => one.accountId === payer && one.lensId === charge.lensId);
    if (same) same.points += points;
    else if (points > 0) this.unreported.push({ accountId: payer, lensId: charge.lensId, points });
    // Nobody waits for this report here. The invocation's last one comes after it.
    if (sumOf(this.unreported) >= hourlyBudget() * REPORT_SHARE) void this.report();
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
      const additions = this.unreported.splice(0);
      for (const shard of new Set(additions.map(shardOf))) {
        const own = additions.filter((addition) => shardOf(addition) === shard);
        const state = await this.current();
        const known = await this.tallyOf(state, shard);
        const tally = await addPoints(state.hour, shard, known, own).catch(() => known);
        const latest = await this.current();
        for (const held of [state, latest].filter(({ hour }) => hour === state.hour)) {
          held.tallies.set(shard, Promise.resolve(tally));
          if (held.heads[shard]) held.heads[shard] = tally;
        }
        for (const { accountId, points } of own) this.setAside(accountId, -points);
      }
    });
    return this.reporting;
  }

  private setAside(payer: string | undefined, points: number): void {
    this.open.set(payer, (this.open.get(payer) ?? 0) + points);
  }

  private tallyOf({ hour, heads, tallies }: State, shard: number): Promise<Tally> {
    const link = heads[shard]?.link ?? 0;
    const tally =
      tallies.get(shard) ??
      (link > 0 ? readTally(hour, shard, link).catch(() => UNKNOWN) : Promise.resolve(UNKNOWN));
    tallies.set(shard, tally);
    return tally;
  }

  private async current(): Promise<State> {
    const known = (this.state ??= readState());
    const state = await known;
    if (state.hour >= currentHour() && Date.now() - state.readAt < HEADS_FRESH_MS) return state;
    if (this.state === known) this.state = readState(state.holds);
    return this.state;
  }
}

const sumOf = (additions: readonly Addition[]): number =>
  additions.reduce((sum, { points }) => sum + points, 0);

async function readState(holds: Holds = { all: 0, background: 0 }): Promise<State> {
  const [hour, readAt] = [currentHour(), Date.now()];
  const read = await readHeads(hour).catch(() => ({ heads: [], holds }));
  return { hour, readAt, ...read, tallies: new Map() };
}
