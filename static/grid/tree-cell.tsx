import ChevronDownIcon from '@atlaskit/icon/core/chevron-down';
import ChevronRightIcon from '@atlaskit/icon/core/chevron-right';
import DragHandleIcon from '@atlaskit/icon/core/drag-handle-vertical';
import MoreIcon from '@atlaskit/icon/core/show-more-horizontal';
import type { CSSProperties, MouseEvent, ReactElement } from 'react';
import { canMove } from '../../src/core/outline/rules';
import styles from './cells.module.css';
import type { CellProps } from './grid-model';
import { RowCheckbox } from './row-checkbox';
import { RowTitle } from './row-title';

// Every cell is drawn again on every key press, and React skips an element that is the same object.
const HANDLE = <DragHandleIcon label="" size="small" />;
const OPEN = <ChevronDownIcon label="" size="small" />;
const CLOSED = <ChevronRightIcon label="" size="small" />;
const MORE = <MoreIcon label="" size="small" />;

/** Its controls are for the mouse. The keyboard has a shortcut for each, so none is a tab stop. */
export function TreeCell({ node, model }: CellProps): ReactElement {
  const { view } = model;
  const open = view.isOpen(node);
  const selected = view.selection.ids.has(node.id);

  const check = (withShift: boolean): void =>
    view.pick(node.id, withShift ? 'range' : 'toggle', { focus: true });
  const openMenu = (event: MouseEvent): void => {
    const { left, bottom } = event.currentTarget.getBoundingClientRect();
    if (!selected) view.pick(node.id, 'only');
    model.openMenu({ x: left, y: bottom });
  };

  return (
    <>
      {model.canEdit && canMove(node.row) && <span className={styles.handle}>{HANDLE} </span>}
      <RowCheckbox label="Select" state={selected} onToggle={check} />
      <span
        className={styles.twist}
        style={{ '--depth': node.depth, '--levels': view.outline.levels } as CSSProperties}
        data-indent
      >
        {node.children.length > 0 && (
          <button
            type="button"
            tabIndex={-1}
            className={styles.button}
            aria-label={open ? 'Collapse' : 'Expand'}
            onClick={() => view.setOpen(node, !open)}
          >
            {open ? OPEN : CLOSED}
          </button>
        )}
      </span>
      <RowTitle node={node} model={model} />
      {model.naming?.rowId !== node.id && (
        <button
          type="button"
          tabIndex={-1}
          className={styles.more}
          aria-label="Row actions"
          aria-haspopup="menu"
          onClick={openMenu}
        >
          {MORE}{' '}
        </button>
      )}
    </>
  );
}
