import ArrowDownIcon from '@atlaskit/icon/core/arrow-down';
import ArrowUpIcon from '@atlaskit/icon/core/arrow-up';
import ChevronDownIcon from '@atlaskit/icon/core/chevron-down';
import LockIcon from '@atlaskit/icon/core/lock-locked';
import type { CustomHeaderProps } from 'ag-grid-react';
import { type ReactElement, useEffect } from 'react';
import type { Column } from '../../src/contract/views';
import { cellValue, TOTAL_NAMES } from '../../src/core/views/cell-values';
import { cycledSorts } from '../../src/core/views/view-edits';
import { comboOf } from '../ui/key-names';
import { useLatest } from '../ui/use-latest';
import { columnAt, sortFieldOf } from './column-ids';
import styles from './columns.module.css';
import { type GridModel, useGridModel } from './grid-model';
import { SelectAll } from './select-all';
import { shownText } from './value-view';

const ARROWS = { asc: <ArrowUpIcon label="" size="small" />, desc: <ArrowDownIcon label="" size="small" /> };
const MENU = <ChevronDownIcon label="" size="small" />;
const READ_ONLY = <LockIcon label="Read-only" size="small" />;
const MENU_KEYS = ['Alt+ArrowDown', 'Shift+F10', '.', 'ContextMenu'];

/** The total over all rows, which stands beneath the column's name. */
function wholeTotal(column: Column, { cells, isLoading }: GridModel): string | undefined {
  if (column.kind === 'tree') return undefined;
  const name = column.kind === 'progress' ? 'Overall' : column.total && TOTAL_NAMES[column.total];
  if (!name) return undefined;
  const cell = cellValue(column, 'whole', cells);
  const text = cell.error === undefined ? shownText(cell) : '';
  const lacking = cell.unestimated
    ? `, ${shownText({ ...cell, type: 'number', value: cell.unestimated })} unestimated`
    : '';
  return text ? `${name} ${text}${lacking}${isLoading ? ' so far' : ''}` : name;
}

export function ColumnHeader({ column: drawn, displayName, eGridHeader }: CustomHeaderProps): ReactElement {
  const model = useGridModel();
  const { sorts } = model.config;
  const column = columnAt(model.config, drawn.getColId());
  const field = column && sortFieldOf(column);
  const direction = sorts.find((sort) => sort.field === field)?.direction;

  const sort = (keepOthers: boolean): void => {
    if (field) model.changeView({ sorts: cycledSorts(sorts, field, keepOthers) });
  };
  const openMenu = (): void => column && model.openColumnMenu({ columnId: column.id, header: eGridHeader });
  const latest = useLatest({ sort, openMenu });

  // The keyboard is on AG Grid's element, around this component.
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === 'Enter') latest.current.sort(event.shiftKey);
      else if (MENU_KEYS.includes(comboOf(event))) latest.current.openMenu();
      else return;
      event.preventDefault();
      event.stopPropagation();
    };
    const onContextMenu = (event: MouseEvent): void => {
      event.preventDefault();
      latest.current.openMenu();
    };
    const listening = new AbortController();
    eGridHeader.addEventListener('keydown', onKeyDown, listening);
    eGridHeader.addEventListener('contextmenu', onContextMenu, listening);
    return () => listening.abort();
  }, [eGridHeader, latest]);

  useEffect(() => {
    if (direction) eGridHeader.setAttribute('aria-sort', direction === 'asc' ? 'ascending' : 'descending');
    else eGridHeader.removeAttribute('aria-sort');
  });

  const total = column && wholeTotal(column, model);
  return (
    <>
      {column?.kind === 'tree' && <SelectAll />}
      <span className={styles.heading} data-sortable={!!field} onClick={(event) => sort(event.shiftKey)}>
        <span className={styles.name}>
          <span className={styles.text} title={displayName}>
            {displayName}
          </span>
          {column?.readOnly && READ_ONLY}
          {direction && ARROWS[direction]}
        </span>
        {total && <span className={styles.whole}>{total}</span>}
      </span>
      <button
        type="button"
        tabIndex={-1}
        className={styles.menuButton}
        aria-label="Column actions"
        aria-haspopup="menu"
        onClick={openMenu}
      >
        {MENU}
      </button>
    </>
  );
}
