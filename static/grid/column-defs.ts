import type { ColDef } from 'ag-grid-community';
import type { FieldType } from '../../src/contract/fields';
import type { Column, ViewConfig } from '../../src/contract/views';
import { columnName } from '../../src/core/views/cell-values';
import type { FieldLookup } from '../../src/core/views/view-fields';
import { ColumnCell } from './column-cell';
import { ColumnHeader } from './column-header';
import { gridIdOf } from './column-ids';
import type { Slot } from './use-slots';

export const MIN_WIDTH = 72;
export const MAX_WIDTH = 2_000;
const MIN_TREE_WIDTH = 360;
const PINNED_TREE_WIDTH = 480;
const USUAL_WIDTH = 160;
/** Leaves room to say how many issues have no estimate. */
const POINTS_WIDTH = 220;

const WIDTHS: Partial<Record<FieldType, number>> = {
  key: 112,
  number: 128,
  duration: 144,
  date: 136,
  datetime: 192,
  status: 144,
  priority: 120,
  user: 184,
  text: 220,
  issue: 220,
  paragraph: 320,
};

/** Rows are all of one height, which leaves room for three lines when a column wraps. */
export function rowHeightOf({ density, columns }: ViewConfig): number {
  return (density === 'compact' ? 28 : 34) + (columns.some(({ wrapped }) => wrapped) ? 38 : 0);
}

export function columnDefs(columns: readonly Column[], fieldById: FieldLookup): ColDef<Slot>[] {
  // The tree stays first, so it is pinned as soon as any column is.
  const anyPinned = columns.some(({ pinned }) => pinned);
  return columns.map((column) => {
    const type = column.kind === 'field' ? fieldById.get(column.field)?.type : undefined;
    const common: ColDef<Slot> = {
      colId: gridIdOf(column),
      headerName: columnName(column, fieldById),
      headerComponent: ColumnHeader,
      cellRenderer: ColumnCell,
      cellClass: column.wrapped ? 'wrapped' : 'unwrapped',
      maxWidth: MAX_WIDTH,
      lockPinned: true,
    };
    if (column.kind !== 'tree') {
      const isByPoints = column.kind === 'progress' && column.by === 'points';
      const width = column.width ?? (type && WIDTHS[type]) ?? (isByPoints ? POINTS_WIDTH : USUAL_WIDTH);
      return { ...common, width, minWidth: MIN_WIDTH, pinned: column.pinned ? 'left' : null };
    }
    const width = column.width ?? (anyPinned ? PINNED_TREE_WIDTH : undefined);
    return {
      ...common,
      width,
      flex: width === undefined ? 1 : 0,
      minWidth: MIN_TREE_WIDTH,
      pinned: anyPinned ? 'left' : null,
      lockPosition: 'left',
    };
  });
}
