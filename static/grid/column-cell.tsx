import type { CustomCellRendererProps } from 'ag-grid-react';
import type { ReactElement } from 'react';
import { columnAt } from './column-ids';
import styles from './columns.module.css';
import { useGridModel } from './grid-model';
import { RangeMark } from './range-mark';
import { tintOf } from './tint';
import { TreeCell } from './tree-cell';
import type { Slot } from './use-slots';

/** Draws a cell for whichever row is in the slot now. Its elements are reused, so it keeps no state. */
export function ColumnCell({ data, colDef }: CustomCellRendererProps<Slot>): ReactElement | null {
  const model = useGridModel();
  const node = data && model.view.shown[data.at];
  const column = columnAt(model.config, colDef?.colId);
  if (!node || !column) return null;
  const rule = model.ruleFor(column, node);
  const Cell = column.kind === 'tree' ? TreeCell : model.cellViews[column.kind];
  return (
    <>
      {Cell && <Cell column={column} node={node} model={model} />}
      <RangeMark column={column} at={data.at} model={model} />
      {rule && (
        <span
          className={styles.tint}
          style={tintOf(rule.colour)}
          data-tint={rule.colour}
          data-scope={rule.applyTo}
          data-bold={rule.bold}
        />
      )}
    </>
  );
}
