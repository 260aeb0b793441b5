import type { ReactElement } from 'react';
import type { Column } from '../../../src/contract/views';
import { issueOf } from '../../../src/core/outline/titles';
import { cellValue } from '../../../src/core/views/cell-values';
import type { CellProps } from '../../grid/grid-model';
import { Skeleton } from '../../grid/skeleton';
import { ValueView } from '../../grid/value-view';
import { ListCell } from './list-cell';

export function ValueCell({ column, node, model }: CellProps & { column: Column }): ReactElement | null {
  const fieldId = column.kind === 'field' ? column.field : undefined;
  const isIssue = node.row.kind === 'issue';
  if (fieldId !== undefined && model.awaited.includes(fieldId) && !model.fieldById.has(fieldId))
    return isIssue ? <Skeleton /> : null;
  if (isIssue && !issueOf(node.row, model.issues)) return <Skeleton />;
  const cell = cellValue(column, node, model.cells);
  if (Array.isArray(cell.value) && cell.type !== 'issue')
    return <ListCell items={cell.value} isSprints={cell.type === 'sprint'} />;
  return isIssue || cell.value !== undefined || cell.unestimated ? (
    <ValueView {...cell} fieldId={fieldId} tabIndex={-1} />
  ) : null;
}
