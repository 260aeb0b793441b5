import { MAX_LEVELS } from '../../../src/contract/limits';
import type { PickMode } from '../../../src/core/outline/selection';
import { type Issues, textOf } from '../../../src/core/outline/titles';
import { openIssue } from '../../forge/bridge';
import { rowsPerPage } from '../../grid/grid-elements';
import { SCROLL_AND_FOCUS, type TreeView } from '../../grid/use-tree-view';
import { type Command, commandOn, type Commands } from '../../page/commands';

function cursorCommands({ shown, cursor, pick }: TreeView): Commands {
  const goTo = (index: number, mode: PickMode): void => {
    const node = shown[Math.max(0, Math.min(index, shown.length - 1))];
    if (node) pick(node.id, mode, SCROLL_AND_FOCUS);
  };
  const to = (index: number, mode: PickMode): Command => ({ enabled: true, run: () => goTo(index, mode) });
  const at = cursor ?? -1;
  return {
    // From the first row, the key goes on to the header.
    previousRow: { ...to(at - 1, 'only'), enabled: at !== 0 },
    nextRow: to(at + 1, 'only'),
    previousPage: { enabled: true, run: () => goTo(at - rowsPerPage(), 'only') },
    nextPage: { enabled: true, run: () => goTo(at + rowsPerPage(), 'only') },
    firstRow: to(0, 'only'),
    lastRow: to(Infinity, 'only'),
    toggleRow: to(at, 'toggle'),
    extendUp: to(at - 1, 'range'),
    extendDown: to(at + 1, 'range'),
    extendToFirst: to(0, 'range'),
    extendToLast: to(Infinity, 'range'),
    cursorUp: to(at - 1, 'cursor'),
    cursorDown: to(at + 1, 'cursor'),
  };
}

/** The commands that change nothing but what this person sees. */
export function browsingCommands(view: TreeView, issues: Issues): Commands {
  const { cursorNode: node } = view;
  const parent = node && node.children.length > 0 ? node : undefined;
  const key = node && textOf(node.row, issues).key;
  const nested = view.outline.levels > 1;
  return {
    ...cursorCommands(view),
    expand: commandOn(parent && !view.isOpen(parent) && parent, (closed) => view.setOpen(closed, true)),
    collapse:
      parent && view.isOpen(parent)
        ? commandOn(parent, (open) => view.setOpen(open, false))
        : commandOn(node?.parent, ({ id }) => view.pick(id, 'only', SCROLL_AND_FOCUS)),
    expandAll: commandOn(nested, () => view.openToLevel(MAX_LEVELS)),
    collapseAll: commandOn(nested, () => view.openToLevel(1)),
    showLevels: { enabled: nested, run: (digit) => view.openToLevel(Number(digit)) },
    open: {
      ...(key ? commandOn(key, openIssue) : commandOn(parent, (row) => view.setOpen(row, !view.isOpen(row)))),
      label: node?.row.kind === 'issue' ? 'Open in Jira' : 'Expand or collapse',
    },
    selectAll: commandOn(view.shown, view.setSelected),
    deselect: commandOn(view.selected.length > 0, () => view.setSelected([])),
  };
}
