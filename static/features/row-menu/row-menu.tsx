import DropdownMenu from '@atlaskit/dropdown-menu/dropdown-menu';
import DropdownItem from '@atlaskit/dropdown-menu/dropdown-menu-item';
import DropdownItemGroup from '@atlaskit/dropdown-menu/dropdown-menu-item-group';
import type { OnOpenChangeArgs } from '@atlaskit/dropdown-menu/types';
import { type ReactElement, useRef } from 'react';
import { closest } from '../../grid/grid-elements';
import type { Point } from '../../grid/grid-model';
import { SCROLL_AND_FOCUS, type TreeView } from '../../grid/use-tree-view';
import { keyHint } from '../../ui/key-names';
import styles from './row-menu.module.css';
import { type Command, type CommandId, type Commands, SHORTCUTS } from '../../page/commands';

const GROUPS: CommandId[][] = [
  [
    'open',
    'editCell',
    'rename',
    'editGenerator',
    'pauseGenerator',
    'addIssuesInside',
    'createIssueInside',
    'addFolderInside',
    'addGeneratorInside',
  ],
  ['setField', 'setParent'],
  ['up', 'down', 'indent', 'outdent'],
  ['cut', 'copy', 'paste', 'pasteInside'],
  ['remove', 'lift'],
];

/** These are shown greyed when they cannot run. The others are left out. */
const STEADY: CommandId[] = ['up', 'down', 'indent', 'outdent'];

/** Keeps the menu from handing the keyboard back to its cell, which may by then show another row. */
const NOWHERE = { current: null };

interface Props {
  at: Point;
  view: TreeView;
  commands: Commands;
  onClose: () => void;
}

export function RowMenu({ at, view, commands, onClose }: Props): ReactElement {
  const { subjects } = view;
  const one = subjects.length === 1 ? subjects[0] : undefined;
  // One greyed item says why generated rows stay as they are, in place of all that cannot be done to them.
  const fixed = subjects.every(({ row }) => row.generated);
  const isOffered = (id: CommandId): boolean => {
    if (fixed && !commands[id]?.enabled) return id in commands && id === 'remove';
    if (id === 'open' && one?.row.generator) return false;
    if (!commands[id]?.enabled) return id in commands && STEADY.includes(id);
    if (id === 'lift') return subjects.some(({ children }) => children.length > 0);
    return one !== undefined || !GROUPS[0]?.includes(id);
  };
  const labelOf = (id: CommandId): string => {
    if (id === 'pauseGenerator') return one?.row.generator?.paused ? 'Resume generator' : 'Pause generator';
    if (id === 'editCell') return 'Edit summary';
    if (id !== 'open') return SHORTCUTS[id].label;
    return one?.row.kind === 'issue' ? 'Open in Jira' : 'Expand or collapse';
  };
  const offered = GROUPS.map((ids) => ids.filter(isOffered)).filter((ids) => ids.length > 0);
  const groups: CommandId[][] = offered.length > 0 ? offered : [['selectAll']];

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
      {groups.map((ids, index) => (
        <DropdownItemGroup key={ids.join()} hasSeparator={index > 0}>
          {ids.map((id) => (
            <DropdownItem
              key={id}
              isDisabled={!commands[id]?.enabled}
              description={
                fixed && id === 'remove' ? (
                  <span className={styles.reason}>{commands.remove?.whyNot}</span>
                ) : undefined
              }
              elemAfter={
                <span aria-hidden className={styles.keys}>
                  {keyHint(id)}
                </span>
              }
              onClick={() => (chosen.current = commands[id])}
            >
              {labelOf(id)}
            </DropdownItem>
          ))}
        </DropdownItemGroup>
      ))}
    </DropdownMenu>
  );
}
