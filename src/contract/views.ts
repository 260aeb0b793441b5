import { z } from 'zod';
import { answers, type Done, id, inLens, name, retryable, text } from './call';
import { fieldId } from './fields';
import { FORMULA_FORMATS, MAX_BINDINGS, MAX_FORMULA_LENGTH } from './formulas';
import { MAX_COLUMNS, MAX_FILTERS, MAX_LEVELS, MAX_ORDERINGS, MAX_RULES } from './limits';

const look = {
  width: z.number().int().min(40).max(2_000).optional(),
  pinned: z.boolean().optional(),
  wrapped: z.boolean().optional(),
  readOnly: z.boolean().optional(),
};

/** Shows a total over each row and all beneath it, in place of the row's own value. */
const total = z.enum(['sum', 'min', 'max', 'average', 'count', 'earliest', 'latest']).optional();

/** `id` is made by the browser, since one field may stand in several columns. */
const column = z.discriminatedUnion('kind', [
  /** The tree itself: type, key and summary. Every view has it, first. */
  z.object({ kind: z.literal('tree'), id, ...look }),
  z.object({
    kind: z.literal('field'),
    id,
    field: fieldId,
    total,
    ...look,
  }),
  z.object({ kind: z.literal('progress'), id, by: z.enum(['count', 'points', 'time']), ...look }),
  z.object({
    kind: z.literal('formula'),
    id,
    name,
    /** Stored as it is. Only the browser reads it, and shows its mistakes. */
    formula: text(MAX_FORMULA_LENGTH),
    format: z.enum(FORMULA_FORMATS).optional(),
    total,
    /** For a name in the formula, the field or formula column that it stands for. */
    bindings: z
      .record(z.string().regex(/^[A-Za-z_]\w{0,99}$/, 'must be a name in a formula'), fieldId)
      .refine(
        (bindings) => Object.keys(bindings).length <= MAX_BINDINGS,
        `must hold at most ${MAX_BINDINGS} names`,
      )
      .optional(),
    ...look,
  }),
]);

/** `values` are names, account ids for people, keys for issues, numbers, or dates as `YYYY-MM-DD` or `today`. */
const condition = z.object({
  field: fieldId,
  test: z.enum(['is', 'is-not', 'contains', 'less', 'greater', 'empty', 'not-empty']),
  values: z.array(z.union([text(300), z.number()])).max(50),
  /** Jira's id for a name among `values`, by which it matches after a rename or in another language. */
  ids: z
    .record(text(300), z.string().regex(/^[\w:-]{1,60}$/, 'must be a Jira id'))
    .refine((ids) => Object.keys(ids).length <= 50, 'must hold at most 50 ids')
    .optional(),
});

const rule = z.object({
  when: condition,
  /** `cell` colours the columns of the condition's field. */
  applyTo: z.enum(['cell', 'row']),
  colour: z.enum(['red', 'orange', 'yellow', 'green', 'teal', 'blue', 'purple', 'gray']),
  bold: z.boolean().optional(),
});

const timeline = z.object({
  shown: z.boolean().optional(),
  /** Where the divider stands: the timeline's part of the grid's width, in per cent. */
  share: z.number().int().min(10).max(90).optional(),
  zoom: z.enum(['days', 'weeks', 'months', 'quarters', 'years', 'fit']).optional(),
  /** Whether the critical path is marked, or is all that the view shows. */
  critical: z.enum(['marked', 'only']).optional(),
  /** The baseline under the bars. One that the lens does not have is passed over. */
  baselineId: id.optional(),
});

export const viewConfig = z.object({
  columns: z
    .array(column)
    .max(MAX_COLUMNS)
    .refine(
      (columns) => columns.findLastIndex(({ kind }) => kind === 'tree') === 0,
      'must start with the one tree column',
    )
    .refine(
      (columns) => new Set(columns.map((one) => one.id)).size === columns.length,
      'must have distinct ids',
    ),
  sorts: z.array(z.object({ field: fieldId, direction: z.enum(['asc', 'desc']) })).max(MAX_ORDERINGS),
  groups: z.array(fieldId).max(MAX_ORDERINGS),
  /** All must hold. Ancestors of matches stay. */
  filters: z.array(condition).max(MAX_FILTERS),
  quickFilters: z.array(z.enum(['mine', 'unresolved', 'overdue'])).max(3),
  density: z.enum(['compact', 'comfortable']),
  /** How many levels show for someone who has not opened or closed a row of the lens yet. Absent, all do. */
  levels: z.number().int().min(1).max(MAX_LEVELS).optional(),
  /** The first rule that holds wins. */
  rules: z.array(rule).max(MAX_RULES),
  timeline: timeline.optional(),
});

export type ViewConfig = z.infer<typeof viewConfig>;
export type Column = z.infer<typeof column>;
export type Condition = z.infer<typeof condition>;
export type TimelineConfig = z.infer<typeof timeline>;
export type FormatRule = z.infer<typeof rule>;

export interface ViewSummary {
  id: string;
  name: string;
  isDefault: boolean;
}

export interface OpenedView extends ViewSummary {
  /** Send it back with `updateView`, which refuses to save over someone else's newer version. */
  version: number;
  saved: ViewConfig;
  /** The viewer's own copy, if they have changed the view without saving it for others. */
  own: ViewConfig | null;
}

const inView = { ...inLens, viewId: id };

export const viewCalls = {
  createView: answers<{ id: string }>().to({ ...inLens, ...retryable, name, config: viewConfig }),
  /** Saving a `config` for everyone also drops the caller's own copy. */
  updateView: answers<Done>().to({
    ...inView,
    version: z.number().int(),
    name: name.optional(),
    config: viewConfig.optional(),
  }),
  setDefaultView: answers<Done>().to(inView),
  /** The default view cannot be deleted. */
  deleteView: answers<Done>().to(inView),
  /** For anyone who may view. `null` goes back to the saved view. */
  saveOwnView: answers<Done>().to({ ...inView, config: viewConfig.nullable() }),
};
