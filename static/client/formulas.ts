import { BASE_FIELD_INFO, BASE_FIELDS } from '../../src/contract/base-fields';
import type { FieldInfo } from '../../src/contract/fields';
import { WORKING_TIME_FIELD } from '../../src/contract/formulas';
import { MAX_FIELDS } from '../../src/contract/limits';
import { MINUTE } from '../../src/contract/time';
import type { Column, ViewConfig } from '../../src/contract/views';
import type { Hold } from '../../src/core/formulas/columns/cells';
import type { Plans } from '../../src/core/formulas/columns/plans';
import type { Context } from '../../src/core/formulas/values/run';
import { knownLocale } from '../../src/core/issues/locale';
import { knownZone } from '../../src/core/issues/wall-clock';
import type { Outline } from '../../src/core/outline/nodes';
import type { Issues } from '../../src/core/outline/titles';
import type { FormulaCells } from '../../src/core/views/cell-values';
import {
  type FormulaColumn,
  formulaColumns,
  formulaField,
  formulaFieldId,
} from '../../src/core/views/formula-fields';
import type { Connection } from './connection';
import { errorMessage } from './error-message';
import type * as Engine from './formula-engine';
import type { LoadedLens } from './lens-loader';
import { remembered } from './remembered';
import type { ScheduleHost } from './schedule-host';
import { createStore } from './store';
import { type Figures, ViewFigures } from './view-figures';

/** A view's formulas as they stand. It is a new object whenever their values may differ for the same rows. */
export interface ViewFormulas {
  isLoading: boolean;
  over: (outline: Outline, issues: Issues) => FormulaCells;
}

type Language = { engine: typeof Engine; fields: FieldInfo[] } | { error: string };

export const workingTimeOf = (fields: readonly FieldInfo[]): FieldInfo['workingTime'] =>
  fields.find(({ workingTime }) => workingTime)?.workingTime;

/** The fields that must be fetched for a column. */
export function fieldsFor(column: FormulaColumn, { byId, names }: Plans): string[] {
  const forFormat =
    column.format === 'duration' && names.byId.has(WORKING_TIME_FIELD) ? [WORKING_TIME_FIELD] : [];
  return [...(byId.get(formulaFieldId(column))?.fields ?? []), ...forFormat].filter(
    (id) => !BASE_FIELDS.includes(id),
  );
}

function withoutLanguage(columns: readonly FormulaColumn[], error: string | undefined): ViewFormulas {
  const blank = { type: 'text', value: undefined, text: '', isTotal: false } as const;
  const cell = error ? { ...blank, text: `Error: ${error}`, error } : { ...blank, isLoading: true };
  return {
    isLoading: !error,
    over: () => ({ columns, field: formulaField, own: () => cell, cell: () => cell }),
  };
}

/** Loads the formula language and the site's field names, once a view has a formula. */
export class Formulas {
  readonly language = createStore<Language | undefined>(undefined);
  private asked?: { openedAt: number; done: Promise<void> };
  /** The fields that every issue has come with. */
  private settled: string[] = [];

  /** The last that `load` was given. */
  private config?: ViewConfig;
  readonly figures: ViewFigures;
  private readonly connection: Connection;

  constructor(host: ScheduleHost) {
    this.connection = host.connection;
    this.figures = new ViewFigures(host);
  }

  /** It never rejects. After a failure it tries again when the lens has next been read. */
  async load({ openedAt }: LoadedLens, config: ViewConfig): Promise<void> {
    this.config = config;
    if (config.columns.some(({ kind }) => kind === 'formula')) await this.loadLanguage(openedAt);
    const { extras } = this.planned(this.definitions(this.config.columns), this.language.get());
    await this.figures.want(extras, this.config);
  }

  private async loadLanguage(openedAt: number): Promise<void> {
    if (!this.asked || (this.asked.openedAt !== openedAt && 'error' in (this.language.get() ?? {}))) {
      const done = Promise.all([import('./formula-engine'), this.connection.invoke('listFields', {})]).then(
        ([engine, { fields }]) => this.language.set({ engine, fields: [...BASE_FIELD_INFO, ...fields] }),
        (error: unknown) =>
          this.language.set({ error: `Formulas could not be loaded. ${errorMessage(error)}` }),
      );
      this.asked = { openedAt, done };
    }
    await this.asked.done;
  }

  /** The same list for as long as the formulas are the same. */
  fieldsOf({ columns }: ViewConfig): readonly string[] {
    return this.planned(this.definitions(columns), this.language.get()).fields;
  }

  readonly context = (fields: readonly FieldInfo[]): Context => {
    const { now, timeZone, locale, accountId } = this.connection;
    return {
      now: now(),
      timeZone: knownZone(timeZone),
      locale: knownLocale(locale),
      accountId,
      workingTime: workingTimeOf(fields),
    };
  };

  /** `wanted` are the fields that the loader is asked for. */
  current(loaded: LoadedLens, config: ViewConfig, wanted: readonly string[]): ViewFormulas | undefined {
    const { fields, pending, unknownFields, notices } = loaded;
    this.settled = fields.map(({ id }) => id).filter((id) => pending === 0 || this.settled.includes(id));
    const { columns, plans, extras } = this.planned(this.definitions(config.columns), this.language.get());
    if (columns.length === 0) return undefined;
    const isIncomplete = notices.some(({ code }) => code === 'FIELDS_MISSING');
    const holdOf = (needed: string[]): Hold | undefined => {
      if (needed.some((id) => !wanted.includes(id)))
        return { error: `The view reads more than ${MAX_FIELDS} fields.` };
      const lost = needed.filter((id) => isIncomplete || unknownFields.includes(id));
      if (lost.length > 0)
        return {
          error: `Jira did not give ${lost.map((id) => plans?.names.byId.get(id)?.name ?? id).join(', ')}.`,
        };
      return needed.every((id) => this.settled.includes(id)) ? undefined : 'loading';
    };
    const figures = this.figures.at(loaded, extras, config);
    const holdOfColumn = (column: FormulaColumn, known: Plans): Hold | undefined => {
      const read = known.byId.get(formulaFieldId(column))?.extras ?? [];
      const needed = [...fieldsFor(column, known), ...(read.length > 0 ? figures.fields : [])];
      return holdOf(needed) ?? read.map((id) => figures.holds.get(id)).find(Boolean);
    };
    const holds = JSON.stringify(columns.map((column) => (plans && holdOfColumn(column, plans)) ?? null));
    const readsClock = [...(plans?.byId.values() ?? [])].some((plan) => plan.readsClock);
    return this.assemble(
      columns,
      plans,
      holds,
      pending > 0,
      fields,
      figures.readers,
      readsClock && Math.floor(this.connection.now() / MINUTE),
    );
  }

  /** As text, so that resizing a column works nothing out again. */
  private readonly definitions = remembered((columns: readonly Column[]) =>
    JSON.stringify(
      formulaColumns(columns).map(({ kind, id, name, formula, format, total, bindings }) => ({
        kind,
        id,
        name,
        formula,
        format,
        total,
        bindings,
      })),
    ),
  );

  private readonly planned = remembered((definitions: string, language: Language | undefined) => {
    const columns = JSON.parse(definitions) as FormulaColumn[];
    const plans =
      language && 'engine' in language ? language.engine.planColumns(columns, language.fields) : undefined;
    const extras = [...new Set([...(plans?.byId.values() ?? [])].flatMap((plan) => plan.extras))];
    return {
      columns,
      plans,
      extras,
      fields: plans ? columns.flatMap((column) => fieldsFor(column, plans)) : [],
    };
  });

  private readonly assemble = remembered<
    [
      FormulaColumn[],
      Plans | undefined,
      holds: string,
      isFilling: boolean,
      FieldInfo[],
      Figures['readers'],
      minute: number | false,
    ],
    ViewFormulas
  >((columns, plans, held, isFilling, fields, extras) => {
    const language = this.language.get();
    if (!plans || !language || 'error' in language)
      return withoutLanguage(columns, language && 'error' in language ? language.error : undefined);
    const holds = (JSON.parse(held) as (Hold | null)[]).map((hold) => hold ?? undefined);
    const [byId, context] = [new Map(columns.map(({ id }, at) => [id, holds[at]])), this.context(fields)];
    return {
      isLoading: holds.includes('loading'),
      over: (outline, issues) =>
        new language.engine.Cells(plans, columns, { outline, issues, context, extras }, byId, isFilling),
    };
  });
}
