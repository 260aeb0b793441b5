import type { Invoke } from '../../src/contract/calls';
import { hasCode, LensError } from '../../src/contract/errors';
import { newId } from '../../src/contract/ids';
import type { History } from '../../src/contract/rows';
import { pause } from '../../src/contract/time';
import { applyChange, type RowChange } from '../../src/core/outline/changes';
import type { LensRow } from '../../src/core/outline/nodes';
import { LensLoader, type LoadedLens } from './lens-loader';
import { type Answer, asSaved, historyAfter, sendChange } from './outline-requests';
import { RecentSteps } from './outline-steps';

/** Tries for a change that storage could not confirm. A lost connection is tried until it is back. */
const STORAGE_TRIES = 4;

export interface SyncState {
  loaded?: LoadedLens;
  /** The server's outline with the person's changes on top. */
  rows: readonly LensRow[];
  history: History;
  /** Changes that the server has not acknowledged. */
  unsaved: number;
  /** The first of them is being sent again. */
  retrying: boolean;
  /** Why the last load failed. */
  failure?: { error: unknown };
  /** The site is busy, and the first load goes on at this time. */
  busyUntil?: number;
}

interface Queued {
  change: RowChange;
  resolve: (answer: Answer) => void;
  reject: (error: unknown) => void;
}

const backOff = (tries: number): Promise<void> => pause(Math.min(500 * 2 ** tries, 10_000));

/** Keeps one open lens in step with the server: changes show at once and are sent one at a time, in order. */
export class OutlineSync {
  state: SyncState = { rows: [], history: { undo: null, redo: null }, unsaved: 0, retrying: false };
  /** Hears of each change as it is made. */
  onChange?: (change: RowChange, answer: Promise<Answer>) => void;
  private readonly listeners = new Set<() => void>();
  private readonly loader: LensLoader;
  private readonly steps = new RecentSteps();
  private base: readonly LensRow[] = [];
  private history = this.state.history;
  /** Acknowledged, but not yet in `base`. */
  private saved: RowChange[] = [];
  private queue: Queued[] = [];
  private changeCount = 0;
  private loading?: Promise<void>;
  private outdated = false;
  /** The next load opens the lens again, where `catchUp` would ask only what is new. */
  private reopening = true;

  constructor(
    private readonly invoke: Invoke,
    private readonly lensId: string,
    private readonly wait = backOff,
    { follows = false, queues = false } = {},
  ) {
    this.loader = new LensLoader(invoke, lensId, {
      follows,
      wait: queues ? (ms) => this.waitForTurn(ms) : undefined,
    });
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  get viewId(): string | undefined {
    return this.loader.viewId;
  }

  /** Says which view, or which fields in place of the view's, the next refresh is to load. */
  want(wanted: Pick<LensLoader, 'viewId' | 'fields'>): void {
    Object.assign(this.loader, wanted);
  }

  /** Fetches what has changed. Calls made during a load share one more load. It never rejects: see `failure`. */
  readonly catchUp = (): Promise<void> => {
    this.outdated = true;
    return (this.loading ??= this.loadUntilCurrent());
  };

  /** Likewise, but takes nothing for granted: it also reads the views, the fields and the person's access again. */
  readonly refresh = (): Promise<void> => {
    this.reopening = true;
    return this.catchUp();
  };

  readonly readPlan: LensLoader['readPlan'] = (queueing) => this.loader.readPlan(queueing);
  readonly readBaseline: LensLoader['readBaseline'] = (asked) => this.loader.readBaseline(asked);

  /** Resolves once the change is saved; if it is refused, rolls it back and rejects. */
  readonly change = (asked: RowChange): Promise<Answer> => {
    const answer = new Promise<Answer>((resolve, reject) => {
      const { change, rows } = this.steps.take(this.state.rows, asked);
      this.changeCount++;
      this.queue.push({ change, resolve, reject });
      this.publish({ rows });
      if (this.queue.length === 1) void this.drain();
    });
    this.onChange?.(asked, answer);
    return answer;
  };

  private async loadUntilCurrent(): Promise<void> {
    while (this.outdated) {
      this.outdated = false;
      // An outline read while a change was on its way may or may not hold it, so it is not used.
      const quietAt = this.queue.length === 0 ? this.changeCount : undefined;
      const { reopening } = this;
      this.reopening = false;
      try {
        await this.loader[reopening ? 'load' : 'catchUp']((loaded) =>
          this.take(loaded, quietAt === this.changeCount),
        );
      } catch (error) {
        this.reopening ||= reopening;
        this.publish({ failure: { error }, busyUntil: undefined });
      }
    }
    this.loading = undefined;
  }

  private async waitForTurn(ms: number): Promise<void> {
    if (!this.state.loaded) this.publish({ busyUntil: Date.now() + ms, failure: undefined });
    await pause(ms);
    if (this.listeners.size === 0) throw new LensError('DISCONNECTED', 'The lens was closed.');
  }

  private take(loaded: LoadedLens, withOutline: boolean): void {
    if (withOutline) {
      this.base = loaded.rows;
      this.history = loaded.history;
      this.saved = [];
    }
    this.publish({
      loaded,
      failure: undefined,
      busyUntil: undefined,
      rows: withOutline ? this.base : this.state.rows,
    });
  }

  private async drain(): Promise<void> {
    for (let next = this.queue[0]; next; next = this.queue[0]) {
      const { change } = next;
      try {
        const answer = await this.deliver(change);
        this.history = answer.history;
        const saved = asSaved(change, answer);
        this.saved.push(saved);
        this.queue.shift();
        this.publish({
          retrying: false,
          rows: saved === change ? this.state.rows : this.replay(),
        });
        next.resolve(answer);
      } catch (error) {
        this.queue.shift();
        this.dropUndos(error);
        this.publish({ retrying: false, rows: this.replay() });
        next.reject(error);
      }
    }
    if (this.listeners.size > 0) await this.catchUp();
  }

  private async deliver(change: RowChange): Promise<Answer> {
    const request = { lensId: this.lensId, requestId: newId() };
    for (let tries = 1; ; tries++) {
      try {
        return await sendChange(this.invoke, request, change);
      } catch (error) {
        const unconfirmed = hasCode(error, 'STORAGE_UNAVAILABLE') && tries < STORAGE_TRIES;
        if (!unconfirmed && !hasCode(error, 'DISCONNECTED')) throw error;
        this.publish({ retrying: true });
        await this.wait(tries);
      }
    }
  }

  /** An undo that waits behind a refused change would take back an earlier one instead. */
  private dropUndos(error: unknown): void {
    this.queue = this.queue.filter(({ change, reject }) => {
      const dropped = change.type === 'undo' || change.type === 'redo';
      if (dropped) reject(error);
      return !dropped;
    });
  }

  private replay(): readonly LensRow[] {
    return [...this.saved, ...this.queue.map(({ change }) => change)].reduce(applyChange, this.base);
  }

  private publish(update: Partial<SyncState>): void {
    const history = this.queue.reduce((before, { change }) => historyAfter(before, change), this.history);
    this.state = { ...this.state, ...update, history, unsaved: this.queue.length };
    for (const listener of this.listeners) listener();
  }
}
