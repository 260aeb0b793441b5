import type { LensRow, OutlineNode } from './nodes';

/** Whether a person can move or remove the row by hand, and name it as the sibling that others go before. */
export const canMove = (row: LensRow): boolean => !row.placeholder && !row.generated;

/** Whether rows can be placed inside it by hand. */
export const canHold = (row: LensRow): boolean => canMove(row) && row.kind !== 'generator';

export const canRename = (row: LensRow): boolean => row.kind === 'folder';

const STILL_SAVING = 'That row is still being saved';

/** For a row that `canMove` refuses. */
export function whyFixed(row: LensRow): string {
  if (row.placeholder) return STILL_SAVING;
  return row.kind === 'group'
    ? 'Groups cannot be moved or removed. They follow the issues’ fields'
    : 'A generated row follows Jira. Drag it, or press Delete to clear its parent or remove its link';
}

/** For a row that `canHold` refuses. */
export function whyClosed(row: LensRow): string {
  if (row.placeholder) return STILL_SAVING;
  if (row.kind === 'generator') return 'Nothing goes inside a generator. It acts on the rows beside it';
  return row.kind === 'group'
    ? 'Nothing can be placed in a group. It follows the issues’ fields'
    : 'Nothing can be placed under a generated row';
}

/** The row itself, or the outermost of the groups around it. Groups are not stored, so its parent is the stored one. */
export function ungrouped(node: OutlineNode): OutlineNode {
  return node.parent?.row.kind === 'group' ? ungrouped(node.parent) : node;
}

/** A level can hold 100,000 rows, and is asked about on every key press. */
const activeTypes = new WeakMap<readonly OutlineNode[], string[]>();

function hasActive(level: readonly OutlineNode[], type: 'group' | 'sort'): boolean {
  const types =
    activeTypes.get(level) ??
    level.flatMap(({ row: { generator } }) => (generator && !generator.paused ? generator.config.type : []));
  activeTypes.set(level, types);
  return types.includes(type);
}

/** Whether generators order this row's level, so that its issues are not shown in their stored order. */
export function isArranged(node: OutlineNode): boolean {
  let groupsReach = true;
  for (let at: OutlineNode | undefined = node; at; at = at.parent) {
    if (hasActive(at.siblings, 'sort') || (groupsReach && hasActive(at.siblings, 'group'))) return true;
    groupsReach &&= at.parent?.row.kind !== 'issue';
  }
  return false;
}
