import { LensError } from '../contract/errors';
import { newId } from '../contract/ids';
import { backoff, pause } from '../contract/time';
import { deadline } from '../jira/invocation';
import { type Entry, findRequest } from '../storage/change-log';
import { digest } from '../storage/digest';
import type { LensRecord } from '../storage/lenses';
import { StoredTree } from '../storage/tree-store';
import type { PlacedTree } from '../tree/placed-tree';
import { optional } from './error-reports';

export type Planned = Pick<Entry, 'kind' | 'label' | 'target' | 'changes'>;

export interface Commit {
  lens: LensRecord;
  accountId: string | null;
  requestId?: string;
  /** Validates against the tree as it is now, and runs again whenever someone else commits first. */
  plan: (tree: PlacedTree) => Planned | Promise<Planned>;
}

/** The one way that a lens's rows change. Gives what was committed, by this call or an earlier try of it. */
export async function commitChange({ lens, accountId, plan, ...commit }: Commit): Promise<Planned> {
  const requestId = commit.requestId ? digest(accountId, commit.requestId) : newId();
  const until = deadline(6_000);
  const stored = await StoredTree.read(lens);
  // Looked up after the tree was read: a try that lands later than this takes the next number, and is seen below.
  let done: Planned | undefined = commit.requestId ? await findRequest(lens.id, requestId) : undefined;
  for (let attempt = 0; !done; attempt++) {
    const planned = await plan(stored.tree);
    if (await stored.commit({ ...planned, requestId, accountId })) {
      done = planned;
    } else {
      await pause(backoff(Math.min(attempt, 4), 10));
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
  return done;
}
