import { chunks, mapLimited } from '../../core/batching/batches';
import { failedWith, JiraError } from '../../jira/jira-error';
import { matchJql } from '../../jira/jql';
import { idIn } from '../../jira/jql-text';
import { BACKGROUND } from '../../jira/request';
import { RECONCILED_IDS, searchFresh } from '../../jira/search';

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
