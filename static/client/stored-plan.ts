import { type Dependency, fieldsOfSchedule, isSameKind } from '../../src/contract/plan-terms';
import type { LensPlan } from '../../src/contract/scheduling';
import type { LoadedLens } from './lens-loader';
import type { ScheduleHost } from './schedule-host';
import { createStore } from './store';

/**
 * A viewer is given the kinds, lags and baseline dates of their issues alone, so an issue that joins may bring more.
 * That is rare and the reading costly, so a crowd spreads it over this many of its rounds.
 */
const ROUNDS_TO_REREAD = 16;

function hasNewIssues(before: LoadedLens['rows'] | undefined, now: LoadedLens['rows']): boolean {
  if (now === before) return false;
  const known = new Set(before?.map(({ issueId }) => issueId));
  return now.some(({ issueId }) => issueId && !known.has(issueId));
}

/** What a lens stores for its schedule, kept current, with the fields that it names loaded. */
export class StoredPlan {
  readonly state = createStore<{ plan?: LensPlan; failure?: { error: unknown } }>({});
  /** Resolves once the last reading, and the fields that it asked for, have come or failed to. */
  settled: Promise<void> = Promise.resolve();
  private reading: Promise<void> = Promise.resolve();
  private seen?: Pick<LoadedLens, 'rows' | 'plan'>;
  private releases: (() => void)[] = [];
  private stop?: () => void;
  private rereading?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: ScheduleHost,
    /** Hears when the plan is read again because the lens has changed. */
    private readonly onStale: (hasNewIssues: boolean) => void,
  ) {}

  open(): Promise<void> {
    this.seen = this.host.sync.state.loaded;
    this.stop = this.host.sync.subscribe(this.lensChanged);
    this.onStale(true);
    return this.reload(true);
  }

  close(): void {
    this.stop?.();
    clearTimeout(this.rereading);
    this.stop = this.rereading = undefined;
    for (const release of this.releases.splice(0)) release();
    this.state.set({});
  }

  reload(queueing = false): Promise<void> {
    this.reading = this.reading.then(() => this.read(queueing));
    return (this.settled = this.reading.then(async () => {
      if (this.host.getState().shown?.current.awaited.length) await this.host.sync.catchUp();
    }));
  }

  private async read(queueing: boolean): Promise<void> {
    const { host, state } = this;
    const { plan: held } = state.get();
    try {
      const plan = await host.sync.readPlan(queueing);
      if (!this.stop) return;
      const preload = host.getState().shown?.current.preload;
      const earlier = this.releases;
      this.releases = preload ? fieldsOfSchedule(plan.fields).map(preload) : [];
      state.set({ plan: JSON.stringify(plan) === JSON.stringify(held) ? held : plan });
      for (const release of earlier) release();
    } catch (error) {
      state.set({ plan: held, failure: { error } });
    }
  }

  private readonly lensChanged = (): void => {
    const [before, now] = [this.seen, this.host.sync.state.loaded];
    this.seen = now;
    if (!now) return;
    const changed = now.plan === before?.plan ? [] : (now.plan?.changed ?? []);
    // After any reading that is under way, which may be older.
    if (changed.length > 0) this.reading = this.reading.then(() => this.takeKinds(changed));
    if (now.plan?.version !== before?.plan?.version) this.renew(false, false);
    if (!this.rereading && hasNewIssues(before?.rows, now.rows)) {
      const waitMs = Math.random() * ROUNDS_TO_REREAD * (now.following?.everyMs ?? 0);
      if (waitMs === 0) this.renew(true, false);
      else this.rereading = setTimeout(() => this.renew(true, true), waitMs);
    }
  };

  private renew(forNewIssues: boolean, queueing: boolean): void {
    if (forNewIssues) this.rereading = undefined;
    this.onStale(forNewIssues);
    void this.reload(queueing);
  }

  private takeKinds(changed: readonly Dependency[]): void {
    const { plan, failure } = this.state.get();
    if (!plan) return;
    const pairOf = ({ from, to }: Dependency): string => `${from} ${to}`;
    const held = new Map(plan.dependencies.map((one) => [pairOf(one), one]));
    const news = changed.filter((one) => !isSameKind(held.get(pairOf(one)) ?? { type: 'FS', lag: 0 }, one));
    for (const one of news) held.set(pairOf(one), one);
    if (news.length > 0) this.state.set({ plan: { ...plan, dependencies: [...held.values()] }, failure });
  }
}
