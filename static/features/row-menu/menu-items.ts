import { type Command, type Keymap, MENU_GROUPS, type Shortcut } from '../../page/commands';

interface MenuItem {
  id: string;
  shortcut: Shortcut;
  command: Command;
}

/** What a row's menu lists, in groups. */
export function menuItems({ shortcuts, commands }: Keymap, isOneRow: boolean): MenuItem[][] {
  const all = Object.entries(shortcuts).flatMap(([id, shortcut]) => {
    const command = commands[id];
    return command ? { id, shortcut, command } : [];
  });
  const listed = all
    .filter(({ command }) => command.inMenu ?? command.enabled)
    .sort((a, b) => (a.shortcut.menu?.[1] ?? 0) - (b.shortcut.menu?.[1] ?? 0));
  const groups = MENU_GROUPS.filter((group) => isOneRow || group !== 'row')
    .map((group) => listed.filter(({ shortcut }) => shortcut.menu?.[0] === group))
    .filter((items) => items.length > 0);
  return groups.length > 0 ? groups : [all.filter(({ id }) => id === 'selectAll')];
}
