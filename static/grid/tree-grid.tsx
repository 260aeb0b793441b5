import {
  CellStyleModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  ExternalFilterModule,
  type GridApi,
  type GridOptions,
  RowApiModule,
  ScrollApiModule,
} from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { type FocusEvent, memo, type ReactElement, useMemo, useRef, useState } from 'react';
import { closest } from '../ui/closest';
import { useLatest } from '../ui/use-latest';
import { columnDefs, rowHeightOf } from './column-defs';
import { columnGestures } from './column-gestures';
import { HEADER, nodeOfRow, ROW } from './grid-elements';
import { type GridModel, GridModelContext } from './grid-model';
import { gridTheme } from './grid-theme';
import { lanesColumn } from './lanes-column';
import { type RowGestures, rowPointer } from './row-pointer';
import styles from './tree-grid.module.css';
import { useTreeRoom } from './tree-room';
import { type Slot, useSlots } from './use-slots';
import { useTreeRoles } from './use-tree-roles';
import { enterGrid } from './use-tree-view';

const MODULES = [
  CellStyleModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  ExternalFilterModule,
  RowApiModule,
  ScrollApiModule,
];

/** Moving between rows is the tree's business. AG Grid moves between columns, up to the header, and out. */
function isForAgGrid(event: KeyboardEvent, rowIndex: number | null): boolean {
  if (closest(event.target, '[data-editor]')) return false;
  if (event.key === 'Tab') return true;
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return false;
  return (
    event.key === 'ArrowLeft' || event.key === 'ArrowRight' || (event.key === 'ArrowUp' && rowIndex === 0)
  );
}

const OPTIONS: GridOptions<Slot> = {
  theme: gridTheme,
  rowBuffer: 5,
  animateRows: false,
  ensureDomOrder: true,
  suppressDragLeaveHidesColumns: true,
  suppressMoveWhenColumnDragging: true,
  suppressColumnMoveAnimation: true,
  suppressScrollOnNewData: true,
  suppressOverlays: ['loading', 'noRows', 'noMatchingRows'],
  defaultColDef: {
    sortable: false,
    cellDataType: false,
    suppressKeyboardEvent: ({ event, node }) => !isForAgGrid(event, node.rowIndex),
  },
  // The whole grid is one stop for the Tab key.
  tabToNextCell: () => false,
  tabToNextHeader: () => false,
};

const Grid = memo(AgGridReact<Slot>);

interface Props extends RowGestures {
  label: string;
  model: GridModel;
}

export function TreeGrid({ label, model, ...gestures }: Props): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const [api, setApi] = useState<GridApi<Slot>>();
  const slotOptions = useSlots(api, container, model);
  useTreeRoles(container, label, model);

  const { config, fieldById, lanes } = model;
  const columns = useTreeRoom(
    useMemo(
      () => [...columnDefs(config.columns, fieldById), ...(lanes ? [lanesColumn(lanes)] : [])],
      [config.columns, fieldById, lanes],
    ),
  );
  const latest = useLatest(model);
  const callbacks = useMemo(
    (): GridOptions<Slot> => ({
      ...columnGestures(latest),
      onGridReady: (event) => setApi(event.api),
      focusGridInnerElement: () => {
        enterGrid(latest.current.view);
        return true;
      },
    }),
    [latest],
  );

  const followFromHeader = (event: FocusEvent): void => {
    const node = nodeOfRow(closest(event.target, ROW), model.view.shown);
    if (node && closest(event.relatedTarget, HEADER)) model.view.pick(node.id, 'cursor');
  };

  return (
    <div ref={container} className={styles.grid} onFocus={followFromHeader} {...rowPointer(model, gestures)}>
      <GridModelContext.Provider value={model}>
        <Grid
          modules={MODULES}
          columnDefs={columns}
          headerHeight={lanes?.headerHeight}
          // Or the lanes would shift sideways whenever rows are collapsed.
          alwaysShowVerticalScroll={lanes !== undefined}
          rowHeight={rowHeightOf(config)}
          {...OPTIONS}
          {...slotOptions}
          {...callbacks}
        />
      </GridModelContext.Provider>
    </div>
  );
}
