import DropdownMenu from '@atlaskit/dropdown-menu/dropdown-menu';
import DropdownItem from '@atlaskit/dropdown-menu/dropdown-menu-item';
import DropdownItemGroup from '@atlaskit/dropdown-menu/dropdown-menu-item-group';
import type { ReactElement } from 'react';
import type { OutlineNode } from '../../src/tree/outline-nodes';
import type { Point } from '../grid/grid-model';
import { keyHint } from './key-names';
import styles from './row-menu.module.css';
import { type CommandId, type Commands, SHORTCUTS } from './shortcuts';

const GROUPS: CommandId[][] = [
  ['open', 'rename', 'addIssuesInside', 'addFolderInside'],
  ['up', 'down', 'indent', 'outdent'],
  ['cut', 'paste', 'pasteInside'],
  ['remove', 'lift'],
];

/** These are shown greyed when they cannot run. The others are left out. */
const STEADY: CommandId[] = ['up', 'down', 'indent', 'outdent'];

interface Props {
  at: Point;
  subjects: readonly OutlineNode[];
  commands: Commands;
  onClose: () => void;
}

export function RowMenu({ at, subjects, commands, onClose }: Props): ReactElement {
  const one = subjects.length === 1 ? subjects[0] : undefined;
  const isOffered = (id: CommandId): boolean => {
    if (!commands[id]?.enabled) return id in commands && STEADY.includes(id);
    if (id === 'lift') return subjects.some(({ children }) => children.length > 0);
    return one !== undefined || !GROUPS[0]?.includes(id);
  };
  const labelOf = (id: CommandId): string => {
    if (id !== 'open') return SHORTCUTS[id].label;
    return one?.row.kind === 'issue' ? 'Open in Jira' : 'Expand or collapse';
  };
  const offered = GROUPS.map((ids) => ids.filter(isOffered)).filter((ids) => ids.length > 0);
  const groups: CommandId[][] = offered.length > 0 ? offered : [['selectAll']];

  return (
    <DropdownMenu<HTMLSpanElement>
      isOpen
      autoFocus
      spacing="compact"
      placement="bottom-start"
      menuLabel="Row actions"
      onOpenChange={({ isOpen }) => isOpen || onClose()}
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
              elemAfter={
                <span aria-hidden className={styles.keys}>
                  {keyHint(id)}
                </span>
              }
              onClick={() => commands[id]?.run()}
            >
              {labelOf(id)}
            </DropdownItem>
          ))}
        </DropdownItemGroup>
      ))}
    </DropdownMenu>
  );
}
