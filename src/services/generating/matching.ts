import { chunks, mapLimited } from '../../core/batching/batches';
import { failedWith, JiraError } from '../../jira/jira-error';
import { matchJql } from '../../jira/jql';
import { idIn } from '../../jira/jql-text';
import { BACKGROUND } from '../../jira/request';
import { countIssues, RECONCILED_IDS, searchFresh } from '../../jira/search';

export const IDS_PER_COUNT = 250;
/** A slice in which more than one in this many differ is matched whole, rather than counted in parts. */
const FEW_DIFFER = 16;

/** Those of `issueIds` that meet a condition, as Jira's index has them. Throws `rejected` for a condition that it refuses. */
export async function matchIndexed(where: string, issueIds: readonly string[]): Promise<Set<string>> {
  const matched = (await matchJql(BACKGROUND, [where], issueIds)).get(where);
  if (!matched) throw new JiraError('rejected');
  return matched;
}

/** The same for issues that have just changed, which the index may not know yet. */
export async function matchFresh(where: string, issueIds: readonly string[]): Promise<Set<string>> {
  const batches = await mapLimited(chunks(issueIds, RECONCILED_IDS), 4, async (batch) => {
    try {
      return await searchFresh(BACKGROUND, `${idIn(batch)} AND (${where})`, batch);
    } catch (error) {
      // A search may be refused for naming one issue that is gone.
      if (!failedWith(error, 'rejected')) throw error;
      return [...(await matchIndexed(where, batch))];
    }
  });
  return new Set(batches.flat());
}

/**
 * Those of `issueIds` that do not meet a condition though they are `expected` to, or the reverse. A count costs one
 * point, so only a slice whose count is off is looked into.
 */
export async function findExceptions(
  where: string,
  issueIds: readonly string[],
  expected: boolean,
  checkTime: () => void,
): Promise<Set<string>> {
  const among = async (ids: string[]): Promise<string[]> => {
    checkTime();
    const count = await countIssues(BACKGROUND, `${idIn(ids)} AND (${where})`).catch((error: unknown) => {
      if (failedWith(error, 'rejected')) return NaN;
      throw error;
    });
    const differing = expected ? ids.length - count : count;
    if (differing === 0) return [];
    if (differing * FEW_DIFFER < ids.length)
      return (await mapLimited(chunks(ids, Math.ceil(ids.length / 4)), 1, among)).flat();
    const matched = await matchIndexed(where, ids);
    return ids.filter((id) => matched.has(id) !== expected);
  };
  return new Set((await mapLimited(chunks(issueIds, IDS_PER_COUNT), 8, among)).flat());
}
