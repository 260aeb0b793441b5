import DropdownItem from '@atlaskit/dropdown-menu/dropdown-menu-item';
import type { ReactElement } from 'react';
import type { Command, Shortcut } from './commands';

interface Props {
  shortcut: Shortcut;
  command: Command | undefined;
  icon: ReactElement;
}

/** One of the ways to add, in the title bar's menu. */
export function AddItem({ shortcut, command, icon }: Props): ReactElement {
  // The menu gives the keyboard back to its button as it closes, which must not take it from what the command opens.
  const run = (): void => void requestAnimationFrame(() => setTimeout(() => command?.run()));
  return (
    <DropdownItem
      elemBefore={icon}
      isDisabled={!command?.enabled}
      description={command?.enabled ? undefined : command?.whyNot}
      onClick={run}
    >
      {shortcut.label}
    </DropdownItem>
  );
}
