import type { Place } from '../../contract/rows';
import { contains, type OutlineNode, sibling } from './nodes';
import { canHold, canMove, isArranged, ungrouped, whyClosed } from './rules';

/** Beside or inside a row (`first` and `into` are its two ends), or the end of the top level. */
export type Target = { side: 'before' | 'after' | 'first' | 'into'; node: OutlineNode } | { side: 'end' };

export const ORDER_IS_GENERATED = 'A generator sorts or groups these issues. Pause it to order them by hand';

export function parentAt(target: Target): OutlineNode | undefined {
  if (target.side === 'end') return undefined;
  return target.side === 'first' || target.side === 'into' ? target.node : target.node.parent;
}

function followerAt(target: Target): OutlineNode | undefined {
  if (target.side === 'before') return target.node;
  if (target.side === 'after') return sibling(target.node, 1);
  return target.side === 'first' ? target.node.children[0] : undefined;
}

/** A row of the level that the target is in. */
function neighbourAt(target: Target): OutlineNode | undefined {
  if (target.side === 'end') return undefined;
  return target.side === 'first' || target.side === 'into' ? target.node.children[0] : target.node;
}

/** Where generators order a level, its folders and generators come first, and only they keep their stored order. */
const keepsOrder = ({ row }: OutlineNode): boolean => row.kind === 'folder' || row.kind === 'generator';

/** Whether generators, and not the target, decide where in its level a row will show. */
export function isAmongArranged(target: Target): boolean {
  const beside = target.side === 'before' || target.side === 'after';
  return beside && !keepsOrder(target.node) && isArranged(target.node);
}

/** Why `moving` rows, or new ones, cannot go there; nothing if they can. */
export function refusalAt(target: Target, moving: readonly OutlineNode[] = []): string | undefined {
  const parent = parentAt(target);
  const reordered = moving.filter((node) => ungrouped(node).parent === parent && isArranged(node));
  if (parent && !canHold(parent.row)) return whyClosed(parent.row);
  if (parent && moving.some((node) => contains(node, parent))) return 'Rows cannot go inside themselves';
  if (reordered.length > 0 && reordered.length === moving.length) {
    if (isAmongArranged(target) || !reordered.some(keepsOrder)) return ORDER_IS_GENERATED;
  }
  const neighbour = neighbourAt(target);
  const follower = followerAt(target);
  const above = follower && sibling(follower, -1);
  const between = neighbour?.row.generated && follower?.row.generated && above?.row.generated;
  return between && !isArranged(neighbour) ? 'Nothing can be placed between generated rows' : undefined;
}

/** The nearest sibling in a direction, from `node` on, whose order against others is as it is stored. */
export function storedFrom(node: OutlineNode | undefined, direction: 1 | -1): OutlineNode | undefined {
  const arranged = node !== undefined && isArranged(node);
  let found = node;
  while (found && (found.row.generated || (arranged && !keepsOrder(found))))
    found = sibling(found, direction);
  return found;
}

/** The place in the stored tree that a target stands for, or nothing where it is refused. */
export function placeAt(target: Target, moving: readonly OutlineNode[] = []): Place | undefined {
  if (refusalAt(target, moving)) return undefined;
  const leaving = new Set(moving);
  let before = storedFrom(followerAt(target), 1);
  while (before && (leaving.has(before) || !canMove(before.row))) before = storedFrom(sibling(before, 1), 1);
  return { parentId: parentAt(target)?.id ?? null, beforeId: before?.id ?? null };
}
