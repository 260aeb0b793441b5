import { chunks, mapLimited } from '../../core/batching/batches';
import { failedWith } from '../../jira/jira-error';
import { idIn } from '../../jira/jql-text';
import { BACKGROUND } from '../../jira/request';
import { countIssues } from '../../jira/search';
import { readAccessFacts } from '../../storage/issue-access';
import { refreshIssues } from './issue-cache';

const IDS_PER_COUNT = 250;
const IDS_PER_STEP = 10_000;
const FETCHED_UP_TO = 16;

/** A count costs one point, so only the part of a slice that comes up short is fetched. */
async function verify(ids: string[], checkTime: () => void): Promise<void> {
  checkTime();
  const count = await countIssues(BACKGROUND, idIn(ids)).catch((error: unknown) => {
    if (failedWith(error, 'rejected')) return 0;
    throw error;
  });
  if (count >= ids.length) return;
  if ((ids.length - count) * FETCHED_UP_TO >= ids.length) await refreshIssues(ids);
  else await mapLimited(chunks(ids, Math.ceil(ids.length / 4)), 1, (part) => verify(part, checkTime));
}

/** Finds issues that went without an event, which no search for changes can show, and renews the stale copies. */
export async function verifyHeld(issueIds: readonly string[], checkTime: () => void): Promise<void> {
  for (const ids of chunks(issueIds, IDS_PER_STEP)) {
    const facts = await readAccessFacts(ids);
    const inState = (state: string): string[] => ids.filter((id) => facts.get(id)?.state === state);
    await mapLimited(chunks(inState('cached'), IDS_PER_COUNT), 8, (slice) => verify(slice, checkTime));
    await refreshIssues(inState('stale'), { beforeCall: checkTime });
  }
}
