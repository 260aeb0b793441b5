import { LONGEST_ORDER_KEY } from './operations';
import type { RowChange } from './placed-tree';

/** A gap is given up when its next key would be too long, so one of the keys around it is nearly that long. */
const NEARLY_LONGEST = LONGEST_ORDER_KEY - 10;

export const isEdited = ({ before, after }: RowChange): boolean =>
  before !== null && after !== null && JSON.stringify(before.content) !== JSON.stringify(after.content);

/**
 * The rows that a change shifted though nobody named them, and which may therefore be hidden from whoever made it:
 * children that were lifted out of a removed row or put back into it, and siblings that got fresh order keys.
 */
export function shiftedRows(changes: readonly RowChange[]): Set<string> {
  const cameOrWent = changes.some(({ before, after }) => !before || !after);
  const kept = changes.flatMap(({ id, before, after }) => (before && after ? { id, before, after } : []));
  if (cameOrWent) return new Set(kept.map(({ id }) => id));
  const reordered = kept.filter(
    (change) => change.before.parentId === change.after.parentId && !isEdited(change),
  );
  const renumbered = new Set(
    reordered
      .filter(({ before, after }) => Math.max(before.order.length, after.order.length) >= NEARLY_LONGEST)
      .map(({ before }) => before.parentId),
  );
  // A change of one row is that row's own move, however long its key.
  if (changes.length === 1) return new Set();
  return new Set(reordered.filter(({ before }) => renumbered.has(before.parentId)).map(({ id }) => id));
}
