import { hasCode, LensError } from '../../contract/errors';
import type { Changed, History } from '../../contract/rows';
import type { PlacedTree } from '../../core/tree/placed-tree';
import { issuesAtStake, takeBack } from '../../core/tree/take-back';
import { planChanges } from '../../core/tree/tree-edit';
import { type Direction, nextSteps } from '../../core/tree/undo-stacks';
import { readEntry, readSteps } from '../../storage/change-log';
import type { Access } from '../access/permission-service';
import { commitChange, type Planned } from './commit-change';
import { readSight } from './sight';

export async function readHistory({ lens, accountId }: Access): Promise<History> {
  const { undo, redo } = nextSteps(await readSteps(lens, accountId));
  return { undo: undo?.label ?? null, redo: redo?.label ?? null };
}

/** Undoes or redoes the person's own latest change, as a new entry in the log. */
export async function stepThroughHistory(
  access: Access,
  direction: Direction,
  requestId?: string,
): Promise<Changed> {
  const { lens, accountId } = access;
  let limit: LensError | undefined;
  const plan = async (tree: PlacedTree): Promise<Planned> => {
    const step = nextSteps(await readSteps(lens, accountId))[direction];
    const entry = step && (await readEntry(lens.id, step.seq));
    if (!entry) throw new LensError('CONFLICT', `You have nothing to ${direction} in this lens.`);
    const { label, seq: target } = entry;
    const sight = await readSight(accountId, issuesAtStake(tree, entry), entry.changes);
    try {
      return {
        kind: direction,
        label,
        target,
        changes: planChanges(tree, (edit) => takeBack(edit, entry, sight)),
      };
    } catch (error) {
      if (!hasCode(error, 'CONFLICT', 'LIMIT')) throw error;
      limit = error.code === 'LIMIT' ? error : undefined;
      // Recorded, or this step would bar the way to the person's earlier ones for good.
      return { kind: 'skip', label, target, changes: [] };
    }
  };
  const { kind } = await commitChange({ lens, accountId, requestId, plan });
  if (kind !== 'skip') return { history: await readHistory(access) };
  throw (
    limit ??
    new LensError(
      'CONFLICT',
      `Lens cannot ${direction} that change, because those rows have been changed since.`,
    )
  );
}
