import { issueIdsIn, type RowChange } from '../../core/tree/placed-tree';
import type { Sight } from '../../core/tree/sight';
import { removedBy } from '../../core/tree/take-back';
import { readAccessFacts } from '../../storage/issue-access';
import { filterVisible } from '../access/browse-filter';

/** Throws if Jira cannot say, so that an outage is never taken for a denial. */
export async function readSight(
  accountId: string,
  issueIds: readonly string[],
  /** A change whose removed issues may have been deleted since. */
  changes: readonly RowChange[] = [],
): Promise<Sight> {
  const { visible, failure } = await filterVisible(accountId, issueIds);
  if (failure) throw failure;
  const doubtful = new Set([...issueIds, ...issueIdsIn([...removedBy(changes).values()])]);
  const facts = await readAccessFacts([...doubtful].filter((id) => !visible.has(id)));
  return { visible, deleted: new Set([...facts.keys()].filter((id) => facts.get(id)?.state === 'deleted')) };
}
