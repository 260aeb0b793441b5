import { BASE_FIELDS, ORDERED_FIELDS } from '../../src/contract/base-fields';
import { MAX_FIELDS } from '../../src/contract/limits';
import type { ViewConfig } from '../../src/contract/views';
import { isFormulaField } from '../../src/core/views/formula-fields';
import { fieldsOfView } from '../../src/core/views/view-fields';
import type { Formulas } from './formulas';
import type { LoadedLens } from './lens-loader';
import type { OutlineSync } from './outline-sync';
import { remembered } from './remembered';
import { createStore } from './store';

/** Keeps the loader on the view that is asked for, and on the fields that the person's copy of it reads. */
export class ViewLoading {
  private readonly extra = createStore<readonly string[]>([]);
  readonly subscribe = this.extra.subscribe;

  private refreshed?: Promise<void>;
  private isAsking = false;

  constructor(
    private readonly sync: OutlineSync,
    private readonly formulas: Formulas,
  ) {}

  /** Loads a field that the view does not read, until the function that it gives is called. */
  readonly preload = (fieldId: string): (() => void) => {
    const { get, set } = this.extra;
    if (BASE_FIELDS.includes(fieldId) || isFormulaField(fieldId)) return () => undefined;
    set([...get(), fieldId]);
    return () => set(get().toSpliced(get().indexOf(fieldId), 1));
  };

  /** The fields that are wanted and not loaded yet. The same list for as long as they are the same. */
  awaited({ fields, unknownFields }: LoadedLens, config: ViewConfig): readonly string[] {
    const isSettled = (id: string): boolean =>
      (BASE_FIELDS.includes(id) && !ORDERED_FIELDS.includes(id)) ||
      fields.some((field) => field.id === id) ||
      unknownFields.includes(id);
    const wanted = this.wanted(config);
    return this.listOf(wanted.filter((id) => !isSettled(id)).join());
  }

  fetchFields(loaded: LoadedLens, config: ViewConfig): void {
    void this.formulas.load(loaded, config);
    this.ask(this.wanted(config), this.awaited(loaded, config));
  }

  /** Resolves once the view's formulas, and the fields that they read, have come or failed to. */
  async formulasLoaded(loaded: LoadedLens, config: ViewConfig): Promise<void> {
    await this.formulas.load(loaded, config);
    await this.refreshed;
  }

  wanted(config: ViewConfig): string[] {
    return this.together(config, this.formulas.fieldsOf(config), this.extra.get());
  }

  /** Formulas come last, since one whose fields do not fit says so. A schedule's always fit beside the view's own. */
  private readonly together = remembered(
    (config: ViewConfig, ofFormulas: readonly string[], extra: readonly string[]) =>
      [...new Set([...fieldsOfView(config), ...extra, ...ofFormulas])].slice(0, MAX_FIELDS),
  );

  private readonly listOf = remembered((ids: string) => (ids ? ids.split(',') : []));

  private readonly ask = remembered((fields: string[], awaited: readonly string[]) => {
    this.sync.want({ fields });
    if (awaited.length === 0 || this.isAsking) return;
    // Fields that are wanted at one moment share a load.
    this.isAsking = true;
    this.refreshed = Promise.resolve().then(() => {
      this.isAsking = false;
      return this.sync.refresh();
    });
  });
}
