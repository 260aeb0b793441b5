import type { FieldInfo, FieldType } from '../../contract/fields';
import type { FieldValue } from '../../contract/issues';
import type { Column, FormatRule } from '../../contract/views';
import { formatDuration } from '../issues/durations';
import { type Item, itemsOf, textOf, valueOf } from '../issues/field-order';
import type { OutlineNode } from '../outline/nodes';
import { issueOf, textOf as rowText } from '../outline/titles';
import { fieldTotal, type Measure, type Total, type Totalled, totalsFor } from './column-totals';
import type { FormulaColumn } from './formula-fields';
import { progress, unestimated } from './progress';
import type { FieldLookup } from './view-fields';

export interface CellSource extends Totalled {
  fieldById: FieldLookup;
  /** Present if the view has formulas. */
  formulas?: FormulaCells;
}

export interface FormulaCells {
  columns: readonly FormulaColumn[];
  field: (column: FormulaColumn) => FieldInfo;
  /** The row's own value, whether or not the column shows a total. */
  own: (column: FormulaColumn, node: OutlineNode) => CellValue;
  cell: (column: FormulaColumn, node: OutlineNode | 'whole') => CellValue;
}

/** A part of a formula's text, with its look. */
export interface Stretch {
  text: string;
  colour?: FormatRule['colour'];
  bold?: boolean;
  italic?: boolean;
}

export interface CellValue {
  /** How to read `value`. Progress is a share from 0 to 1, and a count is a number whatever its field. */
  type: FieldType | 'progress';
  value: FieldValue | undefined;
  /** In no locale: dates are ISO, and several values are joined with commas. */
  text: string;
  /** It covers the rows beneath too. */
  isTotal: boolean;
  /** Of progress by points: how many of the issues that it covers have no estimate. */
  unestimated?: number;
  /** Of a formula: why it has no value. */
  error?: string;
  isLoading?: boolean;
  stretches?: Stretch[];
}

/** A formula's value as sorts and conditions take it. Like a field, it is empty if its text is. */
export const judged = ({ value }: CellValue): FieldValue | undefined => (value === '' ? undefined : value);

export const TOTAL_NAMES: Record<Total, string> = {
  sum: 'Sum',
  min: 'Minimum',
  max: 'Maximum',
  average: 'Average',
  count: 'Count',
  earliest: 'Earliest',
  latest: 'Latest',
};

export const MEASURE_NAMES: Record<Measure, string> = {
  count: 'Progress by issues',
  points: 'Progress by points',
  time: 'Progress by time',
};

export const fieldName = ({ name, qualifier }: FieldInfo): string =>
  qualifier ? `${name} (${qualifier})` : name;

/** A field that is not known goes by its id. */
export function columnName(column: Column, fieldById: FieldLookup): string {
  if (column.kind === 'tree') return 'Work';
  if (column.kind === 'progress') return MEASURE_NAMES[column.by];
  if (column.kind === 'formula') return column.name;
  const field = fieldById.get(column.field);
  return field ? fieldName(field) : column.field;
}

function itemText(item: Item, { type, workingTime }: FieldInfo): string {
  if (type === 'duration' && typeof item === 'number') return formatDuration(item, workingTime);
  // A parent goes by its key alone, and a link by its words: “blocks APP-1”.
  return typeof item === 'object' && item.key && item.name.startsWith(item.key) ? item.key : textOf(item);
}

export const valueText = (value: FieldValue | undefined, field: FieldInfo): string =>
  itemsOf(value)
    .map((item) => itemText(item, field))
    .join(', ');

/** Neither 0% nor 100% is reached by rounding. */
const percent = (share: number): string =>
  `${share > 0 && share < 1 ? Math.min(99, Math.max(1, Math.round(share * 100))) : share * 100}%`;

const UNKNOWN: CellValue = { type: 'other', value: undefined, text: '', isTotal: false };

/** What a column holds for a row, or with `whole` for the whole outline. */
export function cellValue(column: Column, node: OutlineNode | 'whole', source: CellSource): CellValue {
  const at = node === 'whole' ? source.outline.nodes.length : node.at;
  const row = node === 'whole' ? undefined : node.row;
  const isTotal = node === 'whole' || node.children.length > 0;
  if (column.kind === 'tree') {
    const title = row && rowText(row, source.issues).title;
    return { type: 'text', value: title, text: title ?? '', isTotal: false };
  }
  if (column.kind === 'progress') {
    const share = progress(source, at, column.by);
    const text = share === undefined ? '' : percent(share);
    const lacking = column.by === 'points' && isTotal ? unestimated(source, at) : 0;
    return { type: 'progress', value: share, text, isTotal, ...(lacking > 0 && { unestimated: lacking }) };
  }
  if (column.kind === 'formula') return source.formulas?.cell(column, node) ?? UNKNOWN;
  const field = source.fieldById.get(column.field);
  if (!field) return UNKNOWN;
  if (column.total && totalsFor(field).includes(column.total)) {
    const value = fieldTotal(source, at, field, column.total);
    const type = column.total === 'count' ? 'number' : field.type;
    return { type, value, text: valueText(value, { ...field, type }), isTotal };
  }
  const issue = row && issueOf(row, source.issues);
  const value = issue && valueOf(issue, field);
  return { type: field.type, value, text: valueText(value, field), isTotal: false };
}
