import { LensError, rowNotFound } from '../../contract/errors';
import type { Changed, ChangeLabel, Place } from '../../contract/rows';
import { isDerivedId } from '../../core/outline/derived-id';
import { issueIdsIn, type PlacedTree } from '../../core/tree/placed-tree';
import { planChanges, type TreeEdit } from '../../core/tree/tree-edit';
import { filterVisible } from '../access/browse-filter';
import type { Access } from '../access/permission-service';
import { commitChange } from './commit-change';

export interface RowChangeRequest {
  label: ChangeLabel;
  requestId?: string;
  /** Every existing row that the payload names. Each must be one that the person sees. */
  named: string[];
  operate: (edit: TreeEdit) => void;
}

export const rowsOfPlace = ({ parentId, beforeId }: Place): string[] =>
  [parentId ?? [], beforeId ?? []].flat();

/** A row that is hidden, or beneath a hidden one, answers as one that does not exist. */
export async function requireVisible(
  accountId: string,
  tree: PlacedTree,
  rowIds: readonly string[],
): Promise<void> {
  if (rowIds.some(isDerivedId)) {
    throw new LensError(
      'INVALID',
      'Generated rows cannot be moved or removed, or have rows placed under them. Change the generator instead.',
    );
  }
  if (rowIds.some((id) => !tree.get(id))) throw rowNotFound();
  const issueIds = issueIdsIn(rowIds.flatMap((id) => tree.lineage(id)));
  const { visible, unverified, failure } = await filterVisible(accountId, issueIds);
  if (visible.size + unverified.size < issueIds.length) throw rowNotFound();
  if (failure) throw failure;
}

/** Commits a person's undoable change, and gives the ids of the rows that it added. */
export async function changeRows(
  access: Access,
  { label, requestId, named, operate }: RowChangeRequest,
): Promise<Changed & { rowIds: string[] }> {
  const { lens, accountId } = access;
  const { changes } = await commitChange({
    lens,
    accountId,
    requestId,
    plan: async (tree) => {
      await requireVisible(accountId, tree, named);
      return { kind: 'do', label, target: null, changes: planChanges(tree, operate) };
    },
  });
  const rowIds = changes.filter(({ before }) => !before).map(({ id }) => id);
  return { history: { undo: label, redo: null }, rowIds };
}
