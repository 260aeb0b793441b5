/** The groups of a row's menu, in order. The first is offered only for a single row. */
export const MENU_GROUPS = ['row', 'issues', 'order', 'clipboard', 'removal'] as const;

export interface Shortcut {
  label: string;
  /** `Mod` is Command on a Mac and Ctrl elsewhere. The first is the one that menus show. */
  keys: readonly string[];
  /** Its heading in the shortcut sheet. */
  section: string;
  /** Where the keyboard must be: anywhere on the page, on a row (the default), or in a row's first cell. */
  scope?: 'page' | 'tree';
  /** Shows the keys as "first to last". */
  isRange?: boolean;
  menu?: readonly [group: (typeof MENU_GROUPS)[number], place: number];
  onDoubleClick?: boolean;
}

/** By command id. The key handler, the shortcut sheet, buttons and the row menu all read these. */
export type Shortcuts = Record<string, Shortcut>;

export function section<Id extends string>(
  title: string,
  entries: Record<Id, Omit<Shortcut, 'section'>>,
): Record<Id, Shortcut> {
  const titled = Object.entries<Omit<Shortcut, 'section'>>(entries).map(([id, entry]) => [
    id,
    { ...entry, section: title },
  ]);
  return Object.fromEntries(titled) as Record<Id, Shortcut>;
}

export interface Command {
  /** Gets the key that was pressed, if one was. */
  run: (key?: string) => void;
  enabled: boolean;
  /** In place of the shortcut's own, where the command can say more. */
  label?: string;
  /** Said when its key is pressed in vain. Without it, the key is left to the grid and the browser. */
  whyNot?: string;
  /** Whether the row menu lists it, and with `explained` says why it cannot run. By default, while it is enabled. */
  inMenu?: boolean | 'explained';
}

/** By id. A command that the viewer is not allowed is absent. */
export type Commands = Partial<Record<string, Command>>;

export interface Keymap {
  shortcuts: Shortcuts;
  commands: Commands;
}

/** Of the commands whose shortcuts pass, the last that can run; failing that, the last that can say why not. */
export function commandFor(
  { shortcuts, commands }: Keymap,
  passes: (shortcut: Shortcut) => boolean,
): Command | undefined {
  const bound = Object.entries(shortcuts).flatMap(
    ([id, shortcut]) => (passes(shortcut) && commands[id]) || [],
  );
  return bound.findLast(({ enabled }) => enabled) ?? bound.findLast(({ whyNot }) => whyNot) ?? bound.at(-1);
}

/** A command that is enabled when it has something to act on. */
export function commandOn<Subject>(
  subject: Subject | undefined | false,
  run: (subject: Subject) => unknown,
  whyNot?: string,
): Command {
  const enabled = subject !== undefined && subject !== false;
  return { enabled, whyNot, run: () => void (enabled && run(subject)) };
}
