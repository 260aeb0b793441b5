import type { Payload } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import type { Changed } from '../../contract/rows';
import type { PlacedTree } from '../../core/tree/placed-tree';
import { issuesAroundRemoval, restore } from '../../core/tree/restore';
import { planChanges } from '../../core/tree/tree-edit';
import { findEntry } from '../../storage/history';
import type { Access } from '../access/permission-service';
import { commitChange, type Planned } from '../rows/commit-change';
import { readSight } from '../rows/sight';
import { isByPerson, PastChanges } from './past-changes';
import { pruneEntries } from './prune-entries';

/** One answer for an entry that is missing and for one of which the reader sees nothing. */
const notInHistory = (): LensError =>
  new LensError('NOT_FOUND', 'That removal is not in this lens’s history. Removals are kept for 30 days.');

export async function restoreRemoval(
  { lens, accountId }: Access,
  { entryId, requestId }: Payload<'restoreRemoval'>,
): Promise<Changed> {
  const plan = async (tree: PlacedTree, seq: number): Promise<Planned> => {
    const packed = await findEntry(lens.id, entryId);
    if (!packed || !isByPerson(packed) || packed.seq > seq) throw notInHistory();
    const removal = await new PastChanges(lens.id, { tree, seq }).unpack(packed);
    const [seen] = await pruneEntries(accountId, tree, [removal]);
    if (seen?.action !== 'remove') throw notInHistory();
    if (!seen.restorable) throw new LensError('CONFLICT', 'Those rows are back in the lens already.');
    const sight = await readSight(accountId, issuesAroundRemoval(tree, removal), removal.changes);
    const changes = planChanges(tree, (edit) => restore(edit, removal, sight));
    return { kind: 'do', label: 'restore', target: null, changes };
  };
  await commitChange({ lens, accountId, requestId, plan });
  return { history: { undo: 'restore', redo: null } };
}
