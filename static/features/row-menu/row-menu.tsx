import DropdownMenu from '@atlaskit/dropdown-menu/dropdown-menu';
import DropdownItem from '@atlaskit/dropdown-menu/dropdown-menu-item';
import DropdownItemGroup from '@atlaskit/dropdown-menu/dropdown-menu-item-group';
import type { OnOpenChangeArgs } from '@atlaskit/dropdown-menu/types';
import { type ReactElement, useContext, useRef } from 'react';
import type { Point } from '../../grid/grid-model';
import { SCROLL_AND_FOCUS, type TreeView } from '../../grid/use-tree-view';
import type { Command } from '../../page/commands';
import { KeymapContext } from '../../page/keymap-context';
import { closest } from '../../ui/closest';
import { keyHint } from '../../ui/key-names';
import { menuItems } from './menu-items';
import styles from './row-menu.module.css';

/** Keeps the menu from handing the keyboard back to its cell, which may by then show another row. */
const NOWHERE = { current: null };

interface Props {
  at: Point;
  view: TreeView;
  onClose: () => void;
}

export function RowMenu({ at, view, onClose }: Props): ReactElement {
  const keymap = useContext(KeymapContext);
  const groups = menuItems(keymap, view.subjects.length === 1);

  const chosen = useRef<Command>();
  const close = ({ event }: OnOpenChangeArgs): void => {
    onClose();
    if (event?.type === 'click' && !closest(event.target, '[role="menu"]')) return;
    // While the menu is there, it lets nothing else have the keyboard.
    setTimeout(() => {
      chosen.current?.run();
      view.requestJump(SCROLL_AND_FOCUS);
    });
  };

  return (
    <DropdownMenu<HTMLSpanElement>
      isOpen
      autoFocus
      spacing="compact"
      placement="bottom-start"
      menuLabel="Row actions"
      returnFocusRef={NOWHERE}
      onOpenChange={close}
      trigger={({ triggerRef }) => (
        <span ref={triggerRef} className={styles.anchor} style={{ left: at.x, top: at.y }} />
      )}
    >
      {groups.map((items, index) => (
        <DropdownItemGroup key={items[0]?.id} hasSeparator={index > 0}>
          {items.map(({ id, shortcut, command }) => (
            <DropdownItem
              key={id}
              isDisabled={!command.enabled}
              description={
                command.inMenu === 'explained' ? (
                  <span className={styles.reason}>{command.whyNot}</span>
                ) : undefined
              }
              elemAfter={
                <span aria-hidden className={styles.keys}>
                  {keyHint(shortcut)}
                </span>
              }
              onClick={() => (chosen.current = command)}
            >
              {command.label ?? shortcut.label}
            </DropdownItem>
          ))}
        </DropdownItemGroup>
      ))}
    </DropdownMenu>
  );
}
