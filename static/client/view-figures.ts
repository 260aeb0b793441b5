import type { ViewConfig } from '../../src/contract/views';
import { errorMessage } from './error-message';
import type { LoadedLens } from './lens-loader';
import type { Figures, PlanFigures } from './plan-figures';
import type { ScheduleHost } from './schedule-host';
import { createStore } from './store';

export type { Figures };

const NONE: Figures = { fields: [], holds: new Map(), readers: new Map() };

/** The schedule's figures that a view's formulas read. The code that works them out is loaded only if there are any. */
export class ViewFigures {
  private readonly changes = createStore(0);
  readonly subscribe = this.changes.subscribe;
  private loading?: Promise<void>;
  private figures?: PlanFigures;
  private error?: string;
  private wanted: readonly string[] = [];
  private isClosed = false;

  constructor(private readonly host: ScheduleHost) {}

  /** Keeps these figures current, and no others. Resolves once they have come or failed to. */
  async want(ids: readonly string[], config: ViewConfig): Promise<void> {
    this.wanted = ids;
    if (ids.length > 0) await (this.loading ??= this.load());
    if (!this.isClosed) await this.figures?.want(this.wanted, config);
  }

  at(loaded: LoadedLens, ids: readonly string[], config: ViewConfig): Figures {
    if (ids.length === 0) return NONE;
    const { figures, error } = this;
    const hold = error ? { error } : 'loading';
    return figures?.at(loaded, ids, config) ?? { ...NONE, holds: new Map(ids.map((id) => [id, hold])) };
  }

  close(): void {
    this.isClosed = true;
    this.figures?.release();
  }

  private async load(): Promise<void> {
    const changed = (): void => this.changes.set(this.changes.get() + 1);
    try {
      this.figures = new (await import('./plan-figures')).PlanFigures(this.host, changed);
    } catch (error) {
      this.error = `The schedule could not be loaded. ${errorMessage(error)}`;
    }
    changed();
  }
}
