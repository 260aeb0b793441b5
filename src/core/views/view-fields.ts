import { BASE_FIELD_INFO, BASE_FIELDS, STORY_POINTS } from '../../contract/base-fields';
import type { FieldInfo } from '../../contract/fields';
import type { Column, ViewConfig } from '../../contract/views';
import { isFormulaField } from './formula-fields';

/** What a lens shows until someone saves a view of their own making. */
export const STANDARD_VIEW: ViewConfig = {
  columns: [
    { kind: 'tree', id: 'tree' },
    ...['status', 'priority', 'assignee'].map((field): Column => ({ kind: 'field', id: field, field })),
  ],
  sorts: [],
  groups: [],
  filters: [],
  quickFilters: [],
  density: 'comfortable',
  rules: [],
};

export type FieldLookup = ReadonlyMap<string, FieldInfo>;

export const toLookup = (fields: readonly FieldInfo[]): FieldLookup =>
  new Map([...BASE_FIELD_INFO, ...fields].map((field) => [field.id, field]));

const PROGRESS_FIELDS = { count: [], points: [STORY_POINTS], time: ['timespent', 'timeestimate'] };

/** The fields that a view reads. The base ones are among them only where it groups or sorts by them, and its formulas' are not. */
export function fieldsOfView({ columns, sorts, groups, filters, quickFilters, rules }: ViewConfig): string[] {
  const shown = columns.flatMap((column) =>
    column.kind === 'field' ? column.field : column.kind === 'progress' ? PROGRESS_FIELDS[column.by] : [],
  );
  const tested = [...filters, ...rules.map(({ when }) => when)].map(({ field }) => field);
  const read = [...shown, ...tested, ...(quickFilters.includes('overdue') ? ['duedate'] : [])];
  return [
    ...new Set([
      ...read.filter((field) => !BASE_FIELDS.includes(field)),
      ...groups,
      ...sorts.map(({ field }) => field),
    ]),
  ].filter((field) => !isFormulaField(field));
}
