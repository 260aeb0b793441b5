import { LensError } from '../../contract/errors';
import { placeAt, removeAndLift } from './operations';
import { type PlacedRow, positionOf, type RowChange } from './placed-tree';
import type { TreeEdit } from './tree-edit';

const overtaken = (): LensError => new LensError('CONFLICT', 'Someone has changed those rows since.');

const samePlace = (a: PlacedRow, b: PlacedRow): boolean => a.parentId === b.parentId && a.order === b.order;
const sameContent = (a: PlacedRow, b: PlacedRow): boolean =>
  JSON.stringify(a.content) === JSON.stringify(b.content);

/** Takes back only what the change altered, and only if nobody has altered that since. */
function restored(current: PlacedRow | undefined, before: PlacedRow, after: PlacedRow | null): PlacedRow {
  if (!after) {
    if (current) throw overtaken();
    return before;
  }
  if (!current) throw overtaken();
  const moved = !samePlace(before, after);
  const edited = !sameContent(before, after);
  if ((moved && current.parentId !== after.parentId) || (edited && !sameContent(current, after)))
    throw overtaken();
  return { ...(moved ? before : current), content: (edited ? before : current).content };
}

function putBack(edit: TreeEdit, row: PlacedRow): void {
  const siblings = edit.tree.children(row.parentId);
  const index = positionOf(siblings, row);
  const taken = siblings[index - 1]?.order === row.order || siblings[index]?.order === row.order;
  if (taken) placeAt(edit, row.parentId, index, [row]);
  else edit.set(row.id, row);
}

/** Inverts an earlier change on today's tree. Rows that others put under a row it added stay, one level up. */
export function revert(edit: TreeEdit, changes: readonly RowChange[]): void {
  const { tree } = edit;
  const returning = changes.flatMap(({ id, before, after }) =>
    before ? [restored(tree.get(id), before, after)] : [],
  );
  // Taking an added row away would also take the name or the query that someone has given it since.
  for (const { id, before, after } of changes) {
    const current = tree.get(id);
    if (!before && after && current && !sameContent(current, after)) throw overtaken();
  }
  for (const { id } of returning) edit.set(id, null);
  const added = changes.filter(({ id, before }) => !before && tree.get(id)).map(({ id }) => id);
  // Children were added after their parents, so from the end there is nothing of our own to lift.
  removeAndLift(edit, added.reverse());
  for (const row of returning) putBack(edit, row);
}
