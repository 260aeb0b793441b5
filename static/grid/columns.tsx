import type { ColDef } from 'ag-grid-community';
import type { CustomCellRendererProps } from 'ag-grid-react';
import { type ComponentType, memo, type ReactElement } from 'react';
import type { FieldValue } from '../../src/contract/issues';
import { issueOf } from '../../src/tree/outline-titles';
import { asRef } from '../ui/field-values';
import { PersonLabel } from '../ui/person-label';
import { StatusLozenge } from '../ui/status-lozenge';
import { TREE_COLUMN } from './grid-elements';
import { type CellProps, useGridModel } from './grid-model';
import { PriorityLabel } from './priority-label';
import { Skeleton } from './skeleton';
import { TreeCell } from './tree-cell';
import { TreeHeader } from './tree-header';
import type { Slot } from './use-slots';

/** Draws a cell for whichever row is in the slot now. Its elements are reused, so it keeps no state. */
function inSlot(Cell: ComponentType<CellProps>): ComponentType<CustomCellRendererProps<Slot>> {
  return function SlotCell({ data }): ReactElement | null {
    const model = useGridModel();
    const node = data && model.view.shown[data.at];
    return node ? <Cell node={node} model={model} /> : null;
  };
}

type ValueView = ComponentType<{ value: FieldValue | undefined }>;

function fieldColumn(fieldId: string, headerName: string, width: number, view: ValueView): ColDef<Slot> {
  const Value = memo(view);
  const cellRenderer = inSlot(({ node: { row }, model }) => {
    if (row.kind !== 'issue') return null;
    const issue = issueOf(row, model.issues);
    return issue ? <Value value={issue.fields[fieldId]} /> : <Skeleton />;
  });
  return { colId: fieldId, headerName, initialWidth: width, minWidth: 72, cellRenderer };
}

export const COLUMNS: ColDef<Slot>[] = [
  {
    colId: TREE_COLUMN,
    headerName: 'Work',
    initialFlex: 1,
    minWidth: 360,
    headerComponent: TreeHeader,
    cellRenderer: inSlot(TreeCell),
  },
  fieldColumn('status', 'Status', 144, ({ value }) => <StatusLozenge status={asRef(value)} />),
  fieldColumn('priority', 'Priority', 120, ({ value }) => <PriorityLabel priority={asRef(value)} />),
  fieldColumn('assignee', 'Assignee', 184, ({ value }) => <PersonLabel person={asRef(value)} />),
];
