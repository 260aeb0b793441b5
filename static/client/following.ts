import { hasCode } from '../../src/contract/errors';
import type { RunStatus } from '../../src/contract/generators';
import { backoff } from '../../src/contract/time';
import type { Connection } from './connection';
import { hearHints } from './hear-hints';
import type { LoadedLens } from './lens-loader';
import { OutlineRefresher } from './outline-refresher';
import type { OutlineSync, SyncState } from './outline-sync';
import { remembered } from './remembered';

const RELOAD_AFTER_FAILURE_MS = 15_000;

/** Keeps an open lens current with Jira, with other editors and with its generators' runs, and retries a failed load. */
export class Following {
  private live?: { refresher: OutlineRefresher; stopHearing: () => void };
  private retry?: ReturnType<typeof setTimeout>;
  private isHidden = false;
  private readonly unsubscribe: () => void;

  constructor(
    private readonly connection: Connection,
    private readonly sync: OutlineSync,
    private readonly lensId: string,
  ) {
    this.unsubscribe = sync.subscribe(() => this.update());
    this.update();
  }

  /** Nothing is asked while nobody is looking. */
  setHidden(hidden: boolean): void {
    this.isHidden = hidden;
    this.live?.refresher.update({ hidden });
  }

  stop(): void {
    this.unsubscribe();
    clearTimeout(this.retry);
    this.stopListening();
  }

  private update(): void {
    const { loaded, failure, rows } = this.sync.state;
    this.retryAfter(failure);
    if (!loaded || hasCode(failure?.error, 'NOT_FOUND')) return this.stopListening();
    this.live ??= this.listen(loaded.following);
    this.tellPace(this.live.refresher, loaded.following);
    this.tellRun(this.live.refresher, this.hasGenerators(rows) ? loaded.run : undefined);
  }

  private readonly retryAfter = remembered((failure: SyncState['failure']) => {
    clearTimeout(this.retry);
    if (failure && !hasCode(failure.error, 'NOT_FOUND', 'UNLICENSED'))
      this.retry = setTimeout(() => void this.sync.catchUp(), backoff(0, RELOAD_AFTER_FAILURE_MS));
  });

  private readonly hasGenerators = remembered((rows: SyncState['rows']) =>
    rows.some(({ generator }) => generator),
  );

  private readonly tellRun = remembered((refresher: OutlineRefresher, run: RunStatus | undefined) =>
    refresher.update({ run }),
  );

  private readonly tellPace = remembered((refresher: OutlineRefresher, following: LoadedLens['following']) =>
    refresher.update({ everyMs: following?.everyMs ?? 0 }),
  );

  private listen(following: LoadedLens['following']): NonNullable<Following['live']> {
    const refresher = new OutlineRefresher(this.sync.catchUp);
    refresher.update({ hidden: this.isHidden, phase: following?.phase ?? 0 });
    const onHint = (everyMs?: number): void => {
      // A hint has the pace of the lightest page, and this one may have been given a slower.
      if (everyMs && everyMs > (this.sync.state.loaded?.following?.everyMs ?? 0))
        refresher.update({ everyMs });
      refresher.hint();
    };
    const onLive = (live: boolean): void => refresher.update({ live });
    const stopHearing = hearHints(this.connection, this.lensId, { onHint, onLive }, following?.hints);
    return { refresher, stopHearing };
  }

  private stopListening(): void {
    this.live?.stopHearing();
    this.live?.refresher.stop();
    this.live = undefined;
  }
}
