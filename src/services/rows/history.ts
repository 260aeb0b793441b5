import { hasCode, LensError } from '../../contract/errors';
import type { Changed, History } from '../../contract/rows';
import { removeAndLift } from '../../core/tree/operations';
import { issueIdsIn, type PlacedTree, rowsOfIssues } from '../../core/tree/placed-tree';
import { revert } from '../../core/tree/revert';
import { planChanges, type TreeEdit } from '../../core/tree/tree-edit';
import { type Direction, nextSteps } from '../../core/tree/undo-stacks';
import { readEntry, readSteps } from '../../storage/change-log';
import { readAccessFacts } from '../../storage/issue-access';
import type { Access } from '../access/permission-service';
import { commitChange, type Planned } from './commit-change';

export async function readHistory({ lens, accountId }: Access): Promise<History> {
  const { undo, redo } = nextSteps(await readSteps(lens.id, accountId));
  return { undo: undo?.label ?? null, redo: redo?.label ?? null };
}

async function planRevert(
  { lens, accountId }: Access,
  direction: Direction,
  tree: PlacedTree,
): Promise<Planned> {
  const step = nextSteps(await readSteps(lens.id, accountId))[direction];
  const entry = step && (await readEntry(lens.id, step.seq));
  if (!entry) throw new LensError('CONFLICT', `You have nothing to ${direction} in this lens.`);
  const { label, seq: target } = entry;
  const facts = await readAccessFacts(
    issueIdsIn(entry.changes.flatMap(({ before, after }) => (before && !after ? before : []))),
  );
  const deleted = new Set([...facts.keys()].filter((id) => facts.get(id)?.state === 'deleted'));
  const operate = (edit: TreeEdit): void => {
    revert(edit, entry.changes);
    // An issue that Jira has deleted meanwhile does not come back, but what stood beneath it does.
    if (deleted.size > 0) removeAndLift(edit, rowsOfIssues(edit.tree, deleted));
  };
  try {
    return { kind: direction, label, target, changes: planChanges(tree, operate) };
  } catch (error) {
    // Recorded, or this step would bar the way to the person's earlier ones for good.
    if (hasCode(error, 'CONFLICT')) return { kind: 'skip', label, target, changes: [] };
    throw error;
  }
}

/** Undoes or redoes the person's own latest change, as a new entry in the log. */
export async function stepThroughHistory(
  access: Access,
  direction: Direction,
  requestId?: string,
): Promise<Changed> {
  const { lens, accountId } = access;
  const { kind } = await commitChange({
    lens,
    accountId,
    requestId,
    plan: (tree) => planRevert(access, direction, tree),
  });
  if (kind === 'skip') {
    throw new LensError(
      'CONFLICT',
      `Lens cannot ${direction} that change, because those rows have been changed since.`,
    );
  }
  return { history: await readHistory(access) };
}
