import type { FieldInfo, FieldType } from '../../contract/fields';
import { FORMULA_FIELD, type FormulaFormat } from '../../contract/formulas';
import type { Column, ViewConfig } from '../../contract/views';
import { derivedId } from '../outline/derived-id';

export type FormulaColumn = Extract<Column, { kind: 'formula' }>;

export const formulaColumns = (columns: readonly Column[]): FormulaColumn[] =>
  columns.filter((column) => column.kind === 'formula');

export const isFormulaField = (fieldId: string): boolean => fieldId.startsWith(FORMULA_FIELD);

/** A column's id may be any text, and a field's may not. */
export const formulaFieldId = ({ id }: FormulaColumn): string =>
  FORMULA_FIELD + (/^[\w.-]{1,90}$/.test(id) ? id : derivedId(null, id).slice(1));

const TYPES: Record<FormulaFormat, FieldType> = {
  number: 'number',
  percent: 'number',
  progress: 'number',
  duration: 'duration',
  date: 'date',
  text: 'text',
  lozenge: 'text',
};

/** The column as a field, to sort, group, filter and colour by. */
export const formulaField = (column: FormulaColumn, workingTime?: FieldInfo['workingTime']): FieldInfo => ({
  id: formulaFieldId(column),
  name: column.name,
  type: TYPES[column.format ?? 'number'],
  multiple: false,
  workingTime,
});

/** Drops the sorts, groups, filters and rules of formula columns that are gone. */
export function withoutLostFormulas(config: ViewConfig): ViewConfig {
  const present = formulaColumns(config.columns).map(formulaFieldId);
  const kept = <Item>(items: Item[], fieldOf: (item: Item) => string): Item[] => {
    const left = items.filter((item) => !isFormulaField(fieldOf(item)) || present.includes(fieldOf(item)));
    return left.length < items.length ? left : items;
  };
  return {
    ...config,
    sorts: kept(config.sorts, ({ field }) => field),
    groups: kept(config.groups, (field) => field),
    filters: kept(config.filters, ({ field }) => field),
    rules: kept(config.rules, ({ when }) => when.field),
  };
}
