import type { Column, ViewConfig } from '../../src/contract/views';
import { formulaFieldId } from '../../src/core/views/formula-fields';
import { TREE_COLUMN } from './grid-elements';

/** What AG Grid calls a column. The tree's is fixed, whatever id an imported view gave it. */
export const gridIdOf = ({ kind, id }: Column): string => (kind === 'tree' ? TREE_COLUMN : `column-${id}`);

export const columnAt = ({ columns }: ViewConfig, gridId: string | null | undefined): Column | undefined =>
  columns.find((column) => gridIdOf(column) === gridId);

/** The field that a click on the column's header sorts by. */
export function sortFieldOf(column: Column): string | undefined {
  if (column.kind === 'formula') return formulaFieldId(column);
  return column.kind === 'field' ? column.field : column.kind === 'tree' ? 'summary' : undefined;
}
