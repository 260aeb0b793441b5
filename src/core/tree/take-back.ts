import { LensError } from '../../contract/errors';
import type { ChangeLabel } from '../../contract/rows';
import { removeAndLift } from './operations';
import { issueIdsIn, type PlacedRow, type PlacedTree, type RowChange } from './placed-tree';
import { revert } from './revert';
import { isEdited, shiftedRows } from './side-effects';
import { isDeleted, isOpen, shows, type Sight, withAncestors } from './sight';
import type { TreeEdit } from './tree-edit';

export interface PastChange {
  label: ChangeLabel;
  changes: readonly RowChange[];
}

const outOfReach = (): LensError => new LensError('CONFLICT', 'Someone has changed those rows since.');

/** Hidden rows go along with a removal and come back with it, but nobody adds one. */
const carriesHidden = (label: ChangeLabel): boolean => label === 'remove' || label === 'restore';

export const removedBy = (changes: readonly RowChange[]): Map<string, PlacedRow> =>
  new Map(changes.flatMap(({ id, before, after }) => (before && !after ? [[id, before] as const] : [])));

/** The row and those above it, as far as they are among `rows`. */
export function lineageAmong(rows: ReadonlyMap<string, PlacedRow>, id: string | null): PlacedRow[] {
  const lineage: PlacedRow[] = [];
  for (let row = rows.get(id ?? ''); row; row = rows.get(row.parentId ?? '')) lineage.push(row);
  return lineage;
}

/** The issues that `takeBack` must know the person's sight of. */
export function issuesAtStake(tree: PlacedTree, { label, changes }: PastChange): string[] {
  const removed = removedBy(changes);
  const returning = carriesHidden(label)
    ? changes.flatMap(({ before, after }) => (before && after ? lineageAmong(removed, before.parentId) : []))
    : [...removed.values()];
  const present = withAncestors(
    tree,
    changes.flatMap(({ id, before }) => [id, before?.parentId]),
  );
  return issueIdsIn([...present, ...returning]);
}

/** Reverts, less the issues that Jira has deleted meanwhile. What stood beneath those does come back. */
export function revertLessDeleted(edit: TreeEdit, changes: readonly RowChange[], sight: Sight): void {
  revert(edit, changes);
  const deleted = [...removedBy(changes).values()].filter((row) => isDeleted(row, sight));
  removeAndLift(
    edit,
    deleted.map(({ id }) => id),
  );
}

function rowsToReturn(
  tree: PlacedTree,
  { label, changes }: PastChange,
  sight: Sight,
): Map<string, PlacedRow> {
  const removed = removedBy(changes);
  if ([...removed.keys()].some((id) => shows(tree, id, sight))) throw outOfReach();
  const mayReturn = (row: PlacedRow): boolean =>
    !tree.get(row.id) && (carriesHidden(label) || isOpen(row, sight) || isDeleted(row, sight));
  const returning = new Map([...removed].filter(([id]) => lineageAmong(removed, id).every(mayReturn)));
  for (const { parentId } of returning.values())
    if (!returning.has(parentId ?? '') && !shows(tree, parentId, sight)) throw outOfReach();
  return returning;
}

/** The added rows that the person sees. A hidden branch goes only inside one of them, and only if all of it is as it came. */
function rowsToRemove(tree: PlacedTree, { label, changes }: PastChange, sight: Sight): Set<string> {
  const added = new Map(changes.filter(({ before }) => !before).map((change) => [change.id, change.after]));
  const shown = new Set([...added.keys()].filter((id) => shows(tree, id, sight)));
  if (!carriesHidden(label)) return shown;
  const isAsItCame = (row: PlacedRow): boolean =>
    added.has(row.id) && !isEdited({ id: row.id, before: added.get(row.id) ?? null, after: row });
  const carried = [...shown]
    .flatMap((id) => tree.children(id).filter((child) => !isOpen(child, sight)))
    .map((child) => [child, ...tree.descendants(child.id)])
    .filter((branch) => branch.every(isAsItCame));
  return new Set([...shown, ...carried.flat().map(({ id }) => id)]);
}

/**
 * Reverts a change as far as this person could have done so by hand. A row that is hidden from them counts as missing:
 * it is refused or passed over exactly as a missing one is, and is never what decides the answer.
 */
export function takeBack(edit: TreeEdit, past: PastChange, sight: Sight): void {
  const { tree } = edit;
  const returning = rowsToReturn(tree, past, sight);
  const leaving = rowsToRemove(tree, past, sight);
  const shifted = shiftedRows(past.changes);
  const willShow = (id: string | null): boolean =>
    returning.has(id ?? '')
      ? lineageAmong(returning, id).every((row) => isOpen(row, sight))
      : shows(tree, id, sight);

  const isTakenBack = (change: RowChange): boolean => {
    const { id, before, after } = change;
    if (!before) return leaving.has(id);
    if (!after) return returning.has(id);
    if (shows(tree, id, sight)) {
      if (before.parentId !== after.parentId && !willShow(before.parentId)) throw outOfReach();
      return true;
    }
    if (!shifted.has(id)) throw outOfReach();
    // A hidden row shifts back as it shifted before, provided that nobody has moved it since.
    return (
      tree.get(id)?.parentId === after.parentId &&
      shows(tree, after.parentId, sight) &&
      (before.parentId === after.parentId || returning.has(before.parentId ?? ''))
    );
  };
  const changes = past.changes.filter(isTakenBack);
  const counts = ({ id, before, after }: RowChange): boolean => {
    if (before && !after) return carriesHidden(past.label) || isOpen(before, sight);
    return shows(tree, id, sight) && (!shifted.has(id) || past.label === 'move');
  };
  if (!changes.some(counts)) throw outOfReach();
  revertLessDeleted(edit, changes, sight);
}
