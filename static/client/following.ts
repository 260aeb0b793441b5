import { hasCode } from '../../src/contract/errors';
import type { RunStatus } from '../../src/contract/generators';
import type { Connection } from './connection';
import { hearHints } from './hear-hints';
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
    this.live ??= this.listen();
    this.tellRun(this.live.refresher, this.hasGenerators(rows) ? loaded.run : undefined);
  }

  private readonly retryAfter = remembered((failure: SyncState['failure']) => {
    clearTimeout(this.retry);
    if (failure && !hasCode(failure.error, 'NOT_FOUND', 'UNLICENSED'))
      this.retry = setTimeout(() => void this.sync.refresh(), RELOAD_AFTER_FAILURE_MS);
  });

  private readonly hasGenerators = remembered((rows: SyncState['rows']) =>
    rows.some(({ generator }) => generator),
  );

  private readonly tellRun = remembered((refresher: OutlineRefresher, run: RunStatus | undefined) =>
    refresher.update({ run }),
  );

  private listen(): NonNullable<Following['live']> {
    const refresher = new OutlineRefresher(this.sync.refresh);
    refresher.update({ hidden: this.isHidden });
    const stopHearing = hearHints(this.connection, this.lensId, {
      onHint: () => refresher.hint(),
      onLive: (live) => refresher.update({ live }),
    });
    return { refresher, stopHearing };
  }

  private stopListening(): void {
    this.live?.stopHearing();
    this.live?.refresher.stop();
    this.live = undefined;
  }
}
