import type { ColDef } from 'ag-grid-community';
import { useMemo, useSyncExternalStore } from 'react';

/** The page's margins, the grid's border and its scroll bar. */
const AROUND_COLUMNS = 72;
const ENOUGH = 600;

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

/** A tree that fills the page's spare width keeps it when something opens beside the grid. The other columns scroll. */
export function useTreeRoom<Row>(columns: ColDef<Row>[]): ColDef<Row>[] {
  const taken = columns.reduce((sum, { width = 0 }) => sum + width, AROUND_COLUMNS);
  const room = useSyncExternalStore(onResize, () => Math.min(innerWidth - taken, ENOUGH));
  return useMemo(
    () =>
      columns.map((column) =>
        column.flex ? { ...column, minWidth: Math.max(column.minWidth ?? 0, room) } : column,
      ),
    [columns, room],
  );
}
