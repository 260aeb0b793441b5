const ON_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

const NAMES: Record<string, string> = {
  Mod: ON_MAC ? '⌘' : 'Ctrl',
  Alt: ON_MAC ? '⌥' : 'Alt',
  Shift: ON_MAC ? '⇧' : 'Shift',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
  Escape: 'Esc',
  ContextMenu: 'Menu',
};

/** A key press, written as in the table of shortcuts. */
export function comboOf(event: KeyboardEvent): string {
  let key = event.key === ' ' ? 'Space' : event.key;
  // On a keyboard without Latin letters, a letter goes by its place.
  if (/^\p{L}$/u.test(key)) key = /[a-z]/i.test(key) ? key.toUpperCase() : event.code.replace('Key', '');
  // Whether a sign or a digit takes Shift depends on the keyboard.
  const shift = event.shiftKey && !/^[^A-Z]$/.test(key);
  const held = [(event.ctrlKey || event.metaKey) && 'Mod', event.altKey && 'Alt', shift && 'Shift'];
  return [...held.filter(Boolean), key].join('+');
}

/** What is printed on each key of a combination. */
export const keyCaps = (combo: string): string[] => combo.split(/(?<=\w)\+/).map((key) => NAMES[key] ?? key);

/** The first of a shortcut's combinations, as a menu or a tooltip writes it. */
export const keyHint = ({ keys: [main = ''] }: { keys: readonly string[] }): string =>
  keyCaps(main).join(ON_MAC ? '' : '+');
