import type { GridOptions } from 'ag-grid-community';
import { inDrawnOrder } from '../../src/core/views/view-edits';
import { columnAt, gridIdOf } from './column-ids';
import type { GridModel } from './grid-model';
import type { Slot } from './use-slots';

/** Puts into the view what a person does to columns with AG Grid's own drags and keys. */
export function columnGestures(latest: { readonly current: GridModel }): GridOptions<Slot> {
  return {
    onColumnResized: ({ finished, source, column: resized }) => {
      if (!finished || source !== 'uiColumnResized' || !resized) return;
      const { config, changeView } = latest.current;
      const width = Math.round(resized.getActualWidth());
      changeView({
        columns: config.columns.map((one) =>
          gridIdOf(one) === resized.getColId() ? { ...one, width } : one,
        ),
      });
    },
    onColumnMoved: ({ finished, source, api }) => {
      if (!finished || source !== 'uiColumnMoved') return;
      const { config, changeView } = latest.current;
      const moved = api.getAllGridColumns().flatMap((one) => columnAt(config, one.getColId()) ?? []);
      if (moved.length === config.columns.length) changeView({ columns: inDrawnOrder(moved) });
    },
  };
}
