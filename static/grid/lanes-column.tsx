import type { ColDef } from 'ag-grid-community';
import type { CustomCellRendererProps } from 'ag-grid-react';
import type { ReactElement } from 'react';
import { LANES_COLUMN } from './grid-elements';
import { type Lanes, useGridModel } from './grid-model';
import type { Slot } from './use-slots';

function LaneCell({ data }: CustomCellRendererProps<Slot>): ReactElement | null {
  const model = useGridModel();
  const node = data && model.view.shown[data.at];
  return node && model.lanes ? <model.lanes.Cell node={node} model={model} /> : null;
}

function LanesHeader(): ReactElement | null {
  const { lanes } = useGridModel();
  return lanes ? <lanes.Header /> : null;
}

export const lanesColumn = ({ name, width }: Lanes): ColDef<Slot> => ({
  colId: LANES_COLUMN,
  headerName: name,
  headerComponent: LanesHeader,
  headerStyle: { padding: 0 },
  cellRenderer: LaneCell,
  width,
  pinned: 'right',
  lockPinned: true,
  lockPosition: 'right',
  resizable: false,
  suppressMovable: true,
});
