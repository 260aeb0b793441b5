export interface Shortcut {
  label: string;
  /** `Mod` is Command on a Mac and Ctrl elsewhere. The first is the one that menus show. */
  keys: readonly string[];
  /** Where the keyboard must be: anywhere on the page, on a row (the default), or in a row's first cell. */
  scope?: 'page' | 'tree';
  /** Shows the keys as "first to last". */
  isRange?: boolean;
}

const moving = {
  previousRow: { label: 'Previous row', keys: ['ArrowUp'] },
  nextRow: { label: 'Next row', keys: ['ArrowDown'] },
  previousPage: { label: 'Up a screen', keys: ['PageUp'] },
  nextPage: { label: 'Down a screen', keys: ['PageDown'] },
  firstRow: { label: 'First row', keys: ['Home', 'Mod+Home'] },
  lastRow: { label: 'Last row', keys: ['End', 'Mod+End'] },
  find: { label: 'Find in this lens', keys: ['Mod+F', '/'], scope: 'page' },
  nextMatch: { label: 'Next match', keys: ['F3'], scope: 'page' },
  previousMatch: { label: 'Previous match', keys: ['Shift+F3'], scope: 'page' },
  shortcuts: { label: 'Keyboard shortcuts', keys: ['?'], scope: 'page' },
} satisfies Record<string, Shortcut>;

const opening = {
  expand: { label: 'Expand, or next column', keys: ['ArrowRight'], scope: 'tree' },
  collapse: { label: 'Collapse, or go to the parent', keys: ['ArrowLeft'], scope: 'tree' },
  expandAll: { label: 'Expand all', keys: ['+', '*', '='] },
  collapseAll: { label: 'Collapse all', keys: ['-'] },
  showLevels: { label: 'Expand to a level', keys: [...'123456789'], isRange: true },
  open: { label: 'Open the issue or folder', keys: ['O', 'Enter'] },
  details: { label: 'Show or hide details', keys: ['I'] },
  rowMenu: { label: 'Row actions', keys: ['Shift+F10', '.', 'ContextMenu'] },
} satisfies Record<string, Shortcut>;

const selecting = {
  toggleRow: { label: 'Select or deselect the row', keys: ['Space', 'Mod+Space'] },
  extendUp: { label: 'Select upwards', keys: ['Shift+ArrowUp'] },
  extendDown: { label: 'Select downwards', keys: ['Shift+ArrowDown'] },
  extendToFirst: { label: 'Select to the first row', keys: ['Shift+Home'] },
  extendToLast: { label: 'Select to the last row', keys: ['Shift+End'] },
  cursorUp: { label: 'Go up, keeping the selection', keys: ['Mod+ArrowUp'] },
  cursorDown: { label: 'Go down, keeping the selection', keys: ['Mod+ArrowDown'] },
  selectAll: { label: 'Select all', keys: ['Mod+A'] },
  copy: { label: 'Copy', keys: ['Mod+C'] },
  deselect: { label: 'Cancel a cut, or select nothing', keys: ['Escape'] },
} satisfies Record<string, Shortcut>;

const arranging = {
  up: { label: 'Move up', keys: ['Alt+Shift+ArrowUp'] },
  down: { label: 'Move down', keys: ['Alt+Shift+ArrowDown'] },
  indent: { label: 'Indent', keys: ['Alt+Shift+ArrowRight'] },
  outdent: { label: 'Outdent', keys: ['Alt+Shift+ArrowLeft'] },
  cut: { label: 'Cut', keys: ['Mod+X'] },
  paste: { label: 'Paste below', keys: ['Mod+V'] },
  pasteInside: { label: 'Paste inside', keys: ['Mod+Shift+V'] },
  undo: { label: 'Undo', keys: ['Mod+Z'], scope: 'page' },
  redo: { label: 'Redo', keys: ['Mod+Shift+Z', 'Mod+Y'], scope: 'page' },
} satisfies Record<string, Shortcut>;

const adding = {
  addIssues: { label: 'Add issues', keys: ['A'] },
  addIssuesInside: { label: 'Add issues inside', keys: ['Shift+A'] },
  addFolder: { label: 'New folder', keys: ['N'] },
  addFolderInside: { label: 'New folder inside', keys: ['Shift+N'] },
  rename: { label: 'Rename folder', keys: ['F2'] },
  remove: { label: 'Remove from lens', keys: ['Delete', 'Backspace'] },
  lift: { label: 'Remove, keep children', keys: ['Shift+Delete', 'Shift+Backspace'] },
} satisfies Record<string, Shortcut>;

const generating = {
  addGenerator: { label: 'Add generator', keys: ['G'] },
  addGeneratorInside: { label: 'Add generator inside', keys: ['Shift+G'] },
  editGenerator: { label: 'Edit generator', keys: ['E'] },
  pauseGenerator: { label: 'Pause or resume generator', keys: ['P'] },
} satisfies Record<string, Shortcut>;

const editing = {
  editCell: { label: 'Edit the cell', keys: ['Enter', 'F2'] },
  setField: { label: 'Set a field', keys: ['B'] },
  createIssue: { label: 'Create issue', keys: ['C'] },
  createIssueInside: { label: 'Create issue inside', keys: ['Shift+C'] },
  setParent: { label: 'Set Jira parent to match this place', keys: ['Shift+P'] },
} satisfies Record<string, Shortcut>;

/** Of the commands that share a key, the first that can run takes it. */
const table = { ...moving, ...editing, ...opening, ...selecting, ...arranging, ...adding, ...generating };

export type CommandId = keyof typeof table;

/** The one table behind the key handler, the shortcut sheet, the toolbar and the row menu. */
export const SHORTCUTS: Record<CommandId, Shortcut> = table;

const idsOf = (group: object): CommandId[] => Object.keys(group) as CommandId[];

export const COMMAND_IDS = idsOf(table);

export const SHORTCUT_GROUPS = [
  { title: 'Move around', ids: idsOf(moving) },
  { title: 'Expand and open', ids: idsOf(opening) },
  { title: 'Select', ids: idsOf(selecting) },
  { title: 'Arrange', ids: idsOf(arranging) },
  { title: 'Add and remove', ids: idsOf(adding) },
  { title: 'Edit in Jira', ids: idsOf(editing) },
  { title: 'Generators', ids: idsOf(generating) },
];

export interface Command {
  /** Gets the key that was pressed, if one was. */
  run: (key?: string) => void;
  enabled: boolean;
  /** In place of the shortcut's own, where the command can say more. */
  label?: string;
  /** Said when its key is pressed in vain. Without it, the key is left to the grid and the browser. */
  whyNot?: string;
}

/** A command that the viewer is not allowed is absent. */
export type Commands = Partial<Record<CommandId, Command>>;
