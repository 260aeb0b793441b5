import { newId } from '../../contract/ids';
import { type Ancestor, pathsAt } from './ancestors';
import { issueIdsIn, type PlacedRow, type PlacedTree, type RowChange } from './placed-tree';
import { shows, type Sight, withAncestors } from './sight';
import { lineageAmong, removedBy, revertLessDeleted } from './take-back';
import type { TreeEdit } from './tree-edit';

export interface Removal {
  changes: readonly RowChange[];
  above: readonly Ancestor[];
}

/** A new folder may be given any free id, so a row with the same id need not be the one that was removed. */
export const isBack = (tree: PlacedTree, { id, content }: PlacedRow): boolean =>
  tree.get(id)?.content.kind === content.kind;

const stillRemoved = (tree: PlacedTree, { changes }: Removal): Map<string, PlacedRow> =>
  new Map([...removedBy(changes)].filter(([, row]) => !isBack(tree, row)));

/** The way up from each place that rows return to, by that place's id. */
function formerPlaces(tree: PlacedTree, removal: Removal): Map<string | null, Ancestor[] | undefined> {
  const removed = stillRemoved(tree, removal);
  const pathOf = pathsAt('before', removal.changes, removal.above);
  const parentIds = new Set([...removed.values()].map(({ parentId }) => parentId));
  return new Map([...parentIds].filter((id) => !removed.has(id ?? '')).map((id) => [id, pathOf(id)]));
}

/** The issues that `restore` must know the person's sight of. Their number does not grow with the removed subtrees. */
export function issuesAroundRemoval(tree: PlacedTree, removal: Removal): string[] {
  const then = [...formerPlaces(tree, removal).values()].flatMap((path) => path ?? []);
  const removed = removedBy(removal.changes);
  const lifted = removal.changes.filter(({ before, after }) => before && after);
  const now = withAncestors(tree, [
    ...then.map(({ id }) => id),
    ...lifted.map(({ after }) => after?.parentId),
  ]);
  const emptied = lifted.flatMap(({ before }) => lineageAmong(removed, before?.parentId ?? null));
  return [...new Set([...then.flatMap(({ issueId }) => issueId ?? []), ...issueIdsIn([...now, ...emptied])])];
}

/**
 * Puts back what a removal took and is still away, hidden rows included, except from places hidden from this person.
 * A row whose parent is gone goes under the nearest row above that is left, or else to the top.
 */
export function restore(edit: TreeEdit, removal: Removal, sight: Sight): void {
  const { tree } = edit;
  const removed = stillRemoved(tree, removal);
  const hidesNothing = ({ issueId }: Ancestor): boolean =>
    !issueId || sight.visible.has(issueId) || sight.deleted.has(issueId);
  const places = new Map<string | null, string | null>();
  for (const [formerId, path] of formerPlaces(tree, removal)) {
    if (path?.every(hidesNothing))
      places.set(formerId, path.find(({ id }) => shows(tree, id, sight))?.id ?? null);
  }
  const placeOf = (id: string | null): string | null | undefined => {
    const top = lineageAmong(removed, id).at(-1);
    return top && places.get(top.parentId);
  };
  const freshIds = new Map([...removed.keys()].filter((id) => tree.get(id)).map((id) => [id, newId()]));
  const returned = (row: PlacedRow, id: string): PlacedRow => {
    const { parentId } = row;
    const within = parentId !== null && removed.has(parentId);
    return {
      ...row,
      id,
      parentId: within ? (freshIds.get(parentId) ?? parentId) : (places.get(parentId) ?? null),
    };
  };
  const isOpenAbove = (id: string | null): boolean =>
    lineageAmong(removed, id).every(
      ({ content }) => content.kind !== 'issue' || sight.visible.has(content.issueId),
    );

  const changes = removal.changes.flatMap(({ id, before, after }): RowChange | [] => {
    if (!before) return [];
    if (!after) {
      const free = freshIds.get(id) ?? id;
      return placeOf(id) === undefined ? [] : { id: free, before: returned(before, free), after };
    }
    // A child that was lifted out goes back in, if it still stands where its parent returns to.
    const now = tree.get(id);
    const goesBack = now && now.parentId === placeOf(before.parentId) && isOpenAbove(before.parentId);
    return goesBack ? { id, before: { ...returned(before, id), content: now.content }, after: now } : [];
  });
  revertLessDeleted(edit, changes, sight);
}
