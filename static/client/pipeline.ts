import { knownLocale } from '../../src/core/issues/locale';
import { type LensRow, type Outline, toOutline } from '../../src/core/outline/nodes';
import type { Issues } from '../../src/core/outline/titles';
import { arrange, arrangingFields, type Sort } from '../../src/core/views/arrange';
import type { CellSource } from '../../src/core/views/cell-values';
import type { Viewer } from '../../src/core/views/conditions';
import { ruleFinder, type RuleFor } from '../../src/core/views/format-rules';
import { isFormulaField } from '../../src/core/views/formula-fields';
import { calculated, filterByFormulas } from '../../src/core/views/formula-steps';
import type { FieldLookup } from '../../src/core/views/view-fields';
import {
  filterRows,
  type Filters,
  isFiltering,
  isOnlyCritical,
  issueTest,
} from '../../src/core/views/view-filters';
import type { Connection } from './connection';
import type { DropPictures } from './drop-pictures';
import type { ViewFormulas } from './formulas';
import type { GeneratorNames } from './generator-names';
import type { LoadedLens } from './lens-loader';
import type { CurrentView } from './open-view';
import { remembered } from './remembered';

/** A lens's rows as its view has them, with all that their cells are drawn from. */
export interface Arranged {
  outline: Outline;
  /** What `cellValue` reads. */
  cells: CellSource;
  ruleFor: RuleFor;
  /** Grouping stopped at its limit. */
  isPartial: boolean;
  /** There are no rows to show until every issue's fields are here. */
  isWaiting: boolean;
}

const NO_ROWS: readonly LensRow[] = [];

/** The browser's steps: filter, group, sort, roll up. Each runs again only when what it reads has changed. */
export class Pipeline {
  private last?: { rows: readonly LensRow[]; partial: boolean };

  constructor(
    private readonly names: GeneratorNames,
    private readonly connection: Connection,
  ) {}

  /**
   * Filtering and ordering take every issue's fields, so while some are on their way the last arrangement stays. If
   * they fail to come, a banner says so and the rows are arranged without them.
   */
  run(
    rows: readonly LensRow[],
    loaded: LoadedLens,
    loadFailed: boolean,
    current: CurrentView,
    dropped: DropPictures,
    criticalIds: ReadonlySet<string> | undefined,
  ): Arranged {
    const { issues, fields, pending } = loaded;
    const { config, fieldById, viewer, awaited, formulas } = current;
    const { filters, quickFilters, groups, sorts } = config;
    const orderings = groups.length + sorts.length + arrangingFields(this.names.generatorsIn(rows)).length;
    const readsFields = isFiltering(config) || orderings > 0;
    if ((pending === 0 && awaited.length === 0 && !formulas?.isLoading) || loadFailed || !readsFields) {
      const named = this.names.named(dropped.shift(rows), fields);
      const kept = criticalIds && isOnlyCritical(config) ? this.keep(named, issues, criticalIds) : named;
      const filtered = this.filter(kept, issues, filters, quickFilters, fieldById, viewer);
      const left =
        formulas && filters.some(({ field }) => isFormulaField(field))
          ? this.filterByFormulas(filtered, issues, formulas.over, filters, viewer)
          : filtered;
      const byFormula = [...groups, ...sorts.map(({ field }) => field)].some(isFormulaField);
      const ordered = this.order(left, issues, fieldById, groups, sorts, byFormula ? formulas : undefined);
      this.last = { ...ordered, rows: dropped.reorder(ordered.rows) };
    }
    const outline = this.outline(this.last?.rows ?? NO_ROWS);
    const cells = this.cells(outline, issues, fieldById, formulas);
    const ruleFor = this.rules(config.rules, cells, viewer);
    return { outline, cells, ruleFor, isPartial: this.last?.partial ?? false, isWaiting: !this.last };
  }

  private readonly keep = remembered((rows: LensRow[], issues: Issues, ids: ReadonlySet<string>) =>
    filterRows(rows, issues, ({ id }) => ids.has(id)),
  );

  private readonly filter = remembered(
    (
      rows: LensRow[],
      issues: Issues,
      filters: Filters['filters'],
      quickFilters: Filters['quickFilters'],
      fieldById: FieldLookup,
      viewer: Viewer,
    ) => {
      const wanted = { filters, quickFilters };
      return isFiltering(wanted) ? filterRows(rows, issues, issueTest(wanted, fieldById, viewer)) : rows;
    },
  );

  private readonly filterByFormulas = remembered(filterByFormulas);

  private readonly order = remembered(
    (
      rows: LensRow[],
      issues: Issues,
      fieldById: FieldLookup,
      groups: string[],
      sorts: Sort[],
      formulas: ViewFormulas | undefined,
    ) => {
      const more =
        formulas && calculated(rows, issues, formulas.over, [...groups, ...sorts.map(({ field }) => field)]);
      return arrange(
        rows,
        more?.issueIn ?? issues,
        [...fieldById.values(), ...(more?.fields ?? [])],
        { groups, sorts },
        { locale: knownLocale(this.connection.locale), timeZone: this.connection.timeZone },
      );
    },
  );

  private readonly outline = remembered(toOutline);
  private readonly cells = remembered(
    (
      outline: Outline,
      issues: Issues,
      fieldById: FieldLookup,
      formulas: ViewFormulas | undefined,
    ): CellSource => ({
      outline,
      issues,
      fieldById,
      formulas: formulas?.over(outline, issues),
    }),
  );
  private readonly rules = remembered(ruleFinder);
}
