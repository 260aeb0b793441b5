import { LensError } from '../../contract/errors';
import { newId } from '../../contract/ids';
import { backoff, pause } from '../../contract/time';
import type { PlacedTree } from '../../core/tree/placed-tree';
import { planChanges, type TreeEdit } from '../../core/tree/tree-edit';
import { deadline } from '../../jira/invocation';
import { type Entry, findRequest } from '../../storage/change-log';
import { digest } from '../../storage/digest';
import { isRemoval } from '../../storage/kept-removals';
import type { LensRecord } from '../../storage/lenses';
import { StoredTree } from '../../storage/tree-store';
import { announceChange } from '../live/live-updates';
import { optional } from '../platform/error-reports';
import { chargeChange } from '../quotas/charges';
import { requestRun } from '../runs/run-requests';
import { requireRoomForRemoval } from './removal-quota';

export type Planned = Pick<Entry, 'kind' | 'label' | 'target' | 'changes'>;

export interface Commit {
  lens: LensRecord;
  accountId: string | null;
  requestId?: string;
  /** Validates against the tree as it is now, and runs again whenever someone else commits first. */
  plan: (tree: PlacedTree, seq: number) => Planned | Promise<Planned>;
}

/** The one way that a lens's rows change. Gives what was committed, by this call or an earlier try of it. */
export async function commitChange({ lens, accountId, plan, ...commit }: Commit): Promise<Planned> {
  const requestId = commit.requestId ? digest(accountId, commit.requestId) : newId();
  const until = deadline(6_000);
  const stored = await StoredTree.read(lens);
  // Looked up after the tree was read: a try that lands later than this takes the next number, and is seen below.
  let done: Planned | undefined = commit.requestId ? await findRequest(lens.id, requestId) : undefined;
  for (let attempt = 0; !done; attempt++) {
    const planned = await plan(stored.tree, stored.seq);
    if (accountId && isRemoval(planned)) await requireRoomForRemoval(lens, accountId);
    if (attempt === 0) await chargeChange(lens, accountId, planned.changes);
    if (await stored.commit({ ...planned, requestId, accountId })) {
      done = planned;
    } else {
      await pause(backoff(Math.min(attempt, 5), 40));
      done = (await stored.catchUp()).find((entry) => entry.requestId === requestId);
    }
    if (!done && Date.now() > until) {
      throw new LensError(
        'CONFLICT',
        'Many people are changing this lens at once, and yours did not get in. Try again.',
      );
    }
  }
  await optional('materialise', stored.materialise(deadline(8_000)));
  // Should this be cut off, the next visitor finds the results older than the tree, and asks.
  const generating = [
    ...stored.tree.descendants(null),
    ...done.changes.flatMap(({ before }) => before ?? []),
  ];
  if (generating.some(({ content }) => content.kind === 'generator')) {
    await optional('run-request', requestRun(lens.id, { byPerson: accountId !== null }));
  }
  await announceChange(lens.id);
  return done;
}

/** A change that Lens makes itself, which is in nobody's undo. */
export async function commitOwnChange(
  lens: LensRecord,
  operate: (edit: TreeEdit) => void,
  requestId?: string,
): Promise<void> {
  const plan = (tree: PlacedTree): Planned => ({
    kind: 'do',
    label: 'change',
    target: null,
    changes: planChanges(tree, operate),
  });
  await commitChange({ lens, accountId: null, requestId, plan });
}
