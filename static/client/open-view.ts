import type { FieldInfo } from '../../src/contract/fields';
import type { Column, OpenedView, ViewConfig } from '../../src/contract/views';
import type { Viewer } from '../../src/core/views/conditions';
import { formulaColumns, formulaField, withoutLostFormulas } from '../../src/core/views/formula-fields';
import { isSameView } from '../../src/core/views/view-edits';
import { type FieldLookup, toLookup } from '../../src/core/views/view-fields';
import { Formulas, type ViewFormulas, workingTimeOf } from './formulas';
import type { LoadedLens } from './lens-loader';
import { type OwnCopy, ownCopy } from './own-copy';
import { remembered } from './remembered';
import type { ScheduleHost } from './schedule-host';
import { createStore } from './store';
import { ViewFigures } from './view-figures';
import { ViewLoading } from './view-loading';
import { viewerOf } from './viewer';

export type ChangeView = (change: Partial<ViewConfig>) => void;

/** The view on screen, with the person's own changes. */
export interface CurrentView {
  opened: OpenedView;
  config: ViewConfig;
  /** The loaded fields, and the formula columns as fields. */
  fieldById: FieldLookup;
  viewer: Viewer;
  /** Absent if the view has none. */
  formulas?: ViewFormulas;
  formulaContext: Formulas['context'];
  /** The schedule's figures, for a formula that is not in the view yet. */
  newFigures: () => ViewFigures;
  /** Fields that the view reads and that are not loaded yet. */
  awaited: readonly string[];
  /** Another view was asked for, and is on its way. */
  isOpening: boolean;
  /** It differs from the view that others see. */
  isChanged: boolean;
  /** Loads a field that the view does not read, until the function that it gives is called. */
  preload: (fieldId: string) => () => void;
  change: ChangeView;
  reset: () => void;
  saveForEveryone: () => Promise<void>;
  /** Resolves once the person's own copy is saved. */
  flush: () => Promise<void>;
}

/** Holds a person's changes to a lens's views, and has the fields loaded that they read. */
export class OpenView {
  /** What this page did outranks what a refresh brings, which may have been read before the last save. */
  readonly drafts = createStore<Record<string, ViewConfig | null | undefined>>({});
  readonly loading: ViewLoading;
  readonly formulas: Formulas;
  readonly own: OwnCopy;
  private readonly viewer: () => Viewer;
  private readonly lookup = remembered((fields: FieldInfo[], columns: Column[] | undefined) =>
    toLookup([
      ...fields,
      ...formulaColumns(columns ?? []).map((column) => formulaField(column, workingTimeOf(fields))),
    ]),
  );

  constructor(private readonly host: ScheduleHost) {
    const { connection, sync, lensId } = host;
    this.formulas = new Formulas(host);
    this.loading = new ViewLoading(sync, this.formulas);
    this.own = ownCopy(connection, lensId);
    this.viewer = viewerOf(connection);
  }

  configOf({ view: { id, own, saved } }: LoadedLens): ViewConfig {
    const draft = this.drafts.get()[id];
    return (draft === undefined ? own : draft) ?? saved;
  }

  current(loaded: LoadedLens): CurrentView {
    const config = this.configOf(loaded);
    const awaited = this.loading.awaited(loaded, config);
    const isOpening = loaded.askedViewId !== this.host.sync.viewId;
    const formulas = this.formulas.current(loaded, config, this.loading.wanted(config));
    const fieldById = this.lookup(loaded.fields, formulas && config.columns);
    return this.assemble(loaded.view, config, fieldById, this.viewer(), awaited, isOpening, formulas);
  }

  private readonly assemble = remembered(
    (
      opened: OpenedView,
      config: ViewConfig,
      fieldById: FieldLookup,
      viewer: Viewer,
      awaited: readonly string[],
      isOpening: boolean,
      formulas: ViewFormulas | undefined,
    ): CurrentView => ({
      opened,
      config,
      fieldById,
      viewer,
      awaited,
      isOpening,
      formulas,
      formulaContext: this.formulas.context,
      newFigures: this.newFigures,
      isChanged: !isSameView(config, opened.saved),
      preload: this.loading.preload,
      change: (part) => this.keep(opened, withoutLostFormulas({ ...config, ...part })),
      reset: () => this.keep(opened, opened.saved),
      saveForEveryone: () => this.saveForEveryone(opened, config),
      flush: this.own.flush,
    }),
  );

  private readonly newFigures = (): ViewFigures => new ViewFigures(this.host);

  private keep({ id, saved }: OpenedView, next: ViewConfig): void {
    const copy = isSameView(next, saved) ? null : next;
    this.drafts.set({ ...this.drafts.get(), [id]: copy });
    this.own.save(id, copy);
  }

  private async saveForEveryone({ id: viewId, version }: OpenedView, config: ViewConfig): Promise<void> {
    const [{ connection, sync, lensId }, { drafts }] = [this.host, this];
    await this.own.flush();
    await connection.invoke('updateView', { lensId, viewId, version, config }).finally(sync.refresh);
    if (!sync.state.failure && drafts.get()[viewId] === config)
      drafts.set({ ...drafts.get(), [viewId]: null });
  }
}
