import { generateNKeysBetween } from 'fractional-indexing';
import { LensError, rowNotFound } from '../../contract/errors';
import { MAX_ROWS } from '../../contract/limits';
import type { Move, Place } from '../../contract/rows';
import { type PlacedRow, type PlacedTree, positionOf, type RowContent } from './placed-tree';
import { tooManyRows, type TreeEdit } from './tree-edit';

/** Keys grow when one gap is split again and again; past this, the siblings get fresh ones. */
export const LONGEST_ORDER_KEY = 100;

export interface NewRow {
  id: string;
  content: RowContent;
  children?: NewRow[];
}

type Placeable = Pick<PlacedRow, 'id' | 'content'>;

export function requireRow(tree: PlacedTree, id: string): PlacedRow {
  const row = tree.get(id);
  if (!row) throw rowNotFound();
  return row;
}

/** Puts rows that are not among the siblings now into the gap before `index`. */
export function placeAt(
  edit: TreeEdit,
  parentId: string | null,
  index: number,
  rows: readonly Placeable[],
): void {
  const siblings = edit.tree.children(parentId);
  let placed = rows;
  let keys = generateNKeysBetween(siblings[index - 1]?.order, siblings[index]?.order, rows.length);
  if (keys.some((key) => key.length > LONGEST_ORDER_KEY)) {
    placed = [...siblings.slice(0, index), ...rows, ...siblings.slice(index)];
    keys = generateNKeysBetween(null, null, placed.length);
  }
  placed.forEach(({ id, content }, at) => edit.set(id, { id, parentId, order: keys[at] ?? '', content }));
}

function indexOfPlace(tree: PlacedTree, { parentId = null, beforeId }: Place): number {
  if (parentId !== null && requireRow(tree, parentId).content.kind === 'generator') {
    throw new LensError('INVALID', 'Nothing can be placed under a generator. It acts on the rows beside it.');
  }
  const siblings = tree.children(parentId);
  if (!beforeId) return siblings.length;
  const before = requireRow(tree, beforeId);
  if (before.parentId !== parentId) {
    throw new LensError('CONFLICT', 'The row next to that place has been moved. Choose the place again.');
  }
  return positionOf(siblings, before);
}

export function insertRows(edit: TreeEdit, place: Place, rows: readonly NewRow[]): void {
  const index = indexOfPlace(edit.tree, place);
  if (edit.tree.size + rows.length > MAX_ROWS) throw tooManyRows();
  if (rows.some(({ id }) => edit.tree.get(id)))
    throw new LensError('CONFLICT', 'That row has been added already.');
  placeAt(edit, place.parentId ?? null, index, rows);
  for (const { id, children } of rows) if (children?.length) insertRows(edit, { parentId: id }, children);
}

/** The listed rows, once each, less those beneath another listed row. */
function topmost(tree: PlacedTree, rowIds: readonly string[]): PlacedRow[] {
  const listed = new Set(rowIds);
  return [...listed]
    .map((id) => requireRow(tree, id))
    .filter((row) => !tree.lineage(row.parentId).some(({ id }) => listed.has(id)));
}

export function moveRows(edit: TreeEdit, { rowIds, ...place }: Move): void {
  const { tree } = edit;
  const parentId = place.parentId ?? null;
  const rows = topmost(tree, rowIds);
  const moving = new Set(rows.map(({ id }) => id));
  if (tree.lineage(parentId).some(({ id }) => moving.has(id))) {
    throw new LensError('INVALID', 'A row cannot be moved into itself or into a row beneath it.');
  }
  const earlier = tree.children(parentId).slice(0, indexOfPlace(tree, place));
  edit.removeAll(rows);
  placeAt(edit, parentId, earlier.filter(({ id }) => !moving.has(id)).length, rows);
}

/** Moves a row's children up to stand right after it. */
export function liftChildren(edit: TreeEdit, rowId: string): void {
  const row = requireRow(edit.tree, rowId);
  const index = positionOf(edit.tree.children(row.parentId), row) + 1;
  placeAt(edit, row.parentId, index, [...edit.tree.children(rowId)]);
}

export function removeAndLift(edit: TreeEdit, rowIds: readonly string[]): void {
  for (const id of new Set(rowIds)) {
    liftChildren(edit, id);
    edit.set(id, null);
  }
}

export function removeSubtrees(edit: TreeEdit, rowIds: readonly string[]): void {
  edit.removeAll(topmost(edit.tree, rowIds).flatMap((root) => [root, ...edit.tree.descendants(root.id)]));
}

export function renameFolder(edit: TreeEdit, rowId: string, name: string): void {
  const row = requireRow(edit.tree, rowId);
  if (row.content.kind !== 'folder') throw new LensError('INVALID', 'Only a folder can be renamed.');
  edit.set(rowId, { ...row, content: { kind: 'folder', name } });
}

export function turnIntoIssue(edit: TreeEdit, rowId: string, issueId: string): void {
  const row = requireRow(edit.tree, rowId);
  if (row.content.kind !== 'folder')
    throw new LensError('INVALID', 'Only a folder can be turned into an issue.');
  edit.set(rowId, { ...row, content: { kind: 'issue', issueId } });
}
