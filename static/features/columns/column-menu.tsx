import DropdownMenu from '@atlaskit/dropdown-menu/dropdown-menu';
import DropdownItem from '@atlaskit/dropdown-menu/dropdown-menu-item';
import DropdownItemGroup from '@atlaskit/dropdown-menu/dropdown-menu-item-group';
import { type ReactElement, useRef } from 'react';
import type { CurrentView } from '../../client/open-view';
import styles from '../../grid/columns.module.css';
import type { ColumnMenuAt } from '../../grid/grid-model';
import { columnActions } from './column-actions';

const NOWHERE = { current: null };

interface Props extends ColumnMenuAt {
  current: CurrentView;
  onClose: () => void;
  /** The column is gone, so its header cannot have the keyboard back. */
  onLost: () => void;
  onEditFormula: () => void;
}

export default function ColumnMenu({
  columnId,
  header,
  current,
  onClose,
  onLost,
  onEditFormula,
}: Props): ReactElement {
  const { left, bottom, width } = header.getBoundingClientRect();
  const isFormula = current.config.columns.some(({ id, kind }) => id === columnId && kind === 'formula');
  const chosen = useRef<() => void>();
  const close = (): void => {
    onClose();
    chosen.current?.();
    // The grid draws the change first, and may draw the header anew.
    const selector = `.ag-header-cell[col-id="${header.getAttribute('col-id')}"]`;
    setTimeout(() => {
      if (document.activeElement !== document.body) return;
      const now = document.querySelector<HTMLElement>(selector);
      if (now) now.focus();
      else onLost();
    }, 50);
  };
  return (
    <DropdownMenu<HTMLSpanElement>
      isOpen
      autoFocus
      spacing="compact"
      placement="bottom-end"
      menuLabel="Column actions"
      returnFocusRef={NOWHERE}
      onOpenChange={close}
      trigger={({ triggerRef }) => (
        <span ref={triggerRef} className={styles.anchor} style={{ left: left + width, top: bottom }} />
      )}
    >
      {isFormula && (
        <DropdownItemGroup>
          <DropdownItem onClick={() => (chosen.current = onEditFormula)}>Edit formula</DropdownItem>
        </DropdownItemGroup>
      )}
      {columnActions(current, columnId, width).map((actions, index) => (
        <DropdownItemGroup key={index} hasSeparator={index > 0 || isFormula}>
          {actions.map(({ label, change }) => (
            <DropdownItem key={label} onClick={() => (chosen.current = () => current.change(change))}>
              {label}
            </DropdownItem>
          ))}
        </DropdownItemGroup>
      ))}
    </DropdownMenu>
  );
}
