import { chunks, mapLimited } from '../../core/batching/batches';
import { failedWith } from '../../jira/jira-error';
import { idIn } from '../../jira/jql-text';
import { BACKGROUND } from '../../jira/request';
import { countIssues } from '../../jira/search';
import { readAccessFacts } from '../../storage/issue-access';
import { refreshIssues } from './issue-cache';

const IDS_PER_COUNT = 200;

/**
 * Finds issues that went without an event, which no search for changes can show. A count costs one point, so only a
 * slice that comes up short is fetched.
 */
export async function verifyHeld(issueIds: readonly string[], checkTime: () => void): Promise<void> {
  const facts = await readAccessFacts(issueIds);
  const cached = issueIds.filter((id) => facts.get(id)?.state === 'cached');
  await mapLimited(chunks(cached, IDS_PER_COUNT), 4, async (slice) => {
    checkTime();
    const count = await countIssues(BACKGROUND, idIn(slice)).catch((error: unknown) => {
      if (failedWith(error, 'rejected')) return 0;
      throw error;
    });
    if (count < slice.length) await refreshIssues(slice);
  });
}
