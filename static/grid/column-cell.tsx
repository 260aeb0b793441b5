import type { CustomCellRendererProps } from 'ag-grid-react';
import type { ReactElement } from 'react';
import type { Column } from '../../src/contract/views';
import { cellValue } from '../../src/core/views/cell-values';
import { issueOf } from '../../src/core/outline/titles';
import { type CellProps, useGridModel } from './grid-model';
import { Skeleton } from './skeleton';
import { TreeCell } from './tree-cell';
import type { Slot } from './use-slots';
import { tintOf } from './tint';
import { columnAt } from './column-ids';
import styles from './columns.module.css';
import { ValueView } from './value-view';

function ValueCell({ column, node, model }: CellProps & { column: Column }): ReactElement | null {
  const fieldId = column.kind === 'field' ? column.field : undefined;
  const isIssue = node.row.kind === 'issue';
  if (fieldId !== undefined && model.awaited.includes(fieldId) && !model.fieldById.has(fieldId))
    return isIssue ? <Skeleton /> : null;
  if (isIssue && !issueOf(node.row, model.issues)) return <Skeleton />;
  const cell = cellValue(column, node, model.cells);
  return isIssue || cell.value !== undefined ? <ValueView {...cell} fieldId={fieldId} tabIndex={-1} /> : null;
}

/** Draws a cell for whichever row is in the slot now. Its elements are reused, so it keeps no state. */
export function ColumnCell({ data, colDef }: CustomCellRendererProps<Slot>): ReactElement | null {
  const model = useGridModel();
  const node = data && model.view.shown[data.at];
  const column = columnAt(model.config, colDef?.colId);
  if (!node || !column) return null;
  const rule = model.ruleFor(column, node);
  return (
    <>
      {column.kind === 'tree' ? (
        <TreeCell node={node} model={model} />
      ) : (
        <ValueCell column={column} node={node} model={model} />
      )}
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
