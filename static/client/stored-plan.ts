import type { LensPlan } from '../../src/contract/scheduling';
import type { LoadedLens } from './lens-loader';
import type { ScheduleHost } from './schedule-host';
import { createStore } from './store';

export const fieldsOfPlan = ({ fields: { start, end, sprint } }: LensPlan): string[] =>
  [start, end, sprint, 'parent', 'issuelinks'].filter((id) => id !== undefined);

/** What a lens stores for its schedule, kept current, with the fields that it names loaded. */
export class StoredPlan {
  readonly state = createStore<{ plan?: LensPlan; failure?: { error: unknown } }>({});
  /** Resolves once the last reading, and the fields that it asked for, have come or failed to. */
  settled: Promise<void> = Promise.resolve();
  private reading: Promise<void> = Promise.resolve();
  private seen?: Pick<LoadedLens, 'rows' | 'plan'>;
  private releases: (() => void)[] = [];
  private stop?: () => void;

  constructor(
    private readonly host: ScheduleHost,
    /** Hears when the plan is read again because the lens has changed. */
    private readonly onStale: (hasNewIssues: boolean) => void,
  ) {}

  open(): Promise<void> {
    this.seen = this.host.sync.state.loaded;
    this.stop = this.host.sync.subscribe(this.lensChanged);
    this.onStale(true);
    return this.reload();
  }

  close(): void {
    this.stop?.();
    this.stop = undefined;
    for (const release of this.releases.splice(0)) release();
    this.state.set({});
  }

  reload(): Promise<void> {
    this.reading = this.reading.then(this.read);
    return (this.settled = this.reading.then(async () => {
      if (this.host.getState().shown?.current.awaited.length) await this.host.sync.catchUp();
    }));
  }

  private readonly read = async (): Promise<void> => {
    const { host, state } = this;
    const { plan: held } = state.get();
    try {
      const plan = await host.connection.invoke('getPlan', { lensId: host.lensId });
      if (!this.stop) return;
      const preload = host.getState().shown?.current.preload;
      const earlier = this.releases;
      this.releases = preload ? fieldsOfPlan(plan).map(preload) : [];
      state.set({ plan: JSON.stringify(plan) === JSON.stringify(held) ? held : plan });
      for (const release of earlier) release();
    } catch (error) {
      state.set({ plan: held, failure: { error } });
    }
  };

  /** A viewer is given the kinds, lags and baseline dates of their issues alone, so an issue that joins may bring more. */
  private readonly lensChanged = (): void => {
    const [before, now] = [this.seen, this.host.sync.state.loaded];
    this.seen = now;
    const known = now?.rows === before?.rows ? undefined : new Set(before?.rows.map((row) => row.issueId));
    const hasNewIssues = Boolean(known && now?.rows.some(({ issueId }) => issueId && !known.has(issueId)));
    if (!now || (!hasNewIssues && now.plan?.version === before?.plan?.version)) return;
    this.onStale(hasNewIssues);
    void this.reload();
  };
}
