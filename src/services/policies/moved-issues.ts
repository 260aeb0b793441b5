import { HOUR } from '../../contract/time';
import { chunks, mapLimited } from '../../core/batching/batches';
import { bulkFetch, issuesPerFetch } from '../../jira/fetch-issues';
import { failedWith } from '../../jira/jira-error';
import { idIn } from '../../jira/jql-text';
import { BACKGROUND } from '../../jira/request';
import { countIssues } from '../../jira/search';
import { eraseBaselineDates } from '../../storage/baselines';
import { readBlockedProjects, readMovesCheckedAt, writeMovesCheckedAt } from '../../storage/blocked-projects';
import { markUnseen } from '../../storage/issue-states';
import { scanIssues } from '../../storage/issues';
import { deleteUnnamedRefs } from '../../storage/ref-sweep';
import { eachAlone } from '../platform/each-alone';

const IDS_PER_COUNT = 200;
/** Fetching this many costs about what narrowing them down would. */
const FEW = 10;
/** Policies are checked at least daily, at no exact time. */
const AGAIN_MS = 23 * HOUR;

/** Those of the issues that Jira gives the app. Asking about blocked ones costs next to nothing. */
export async function inReach(issueIds: readonly string[]): Promise<Set<string>> {
  const batches = await mapLimited(chunks(issueIds, issuesPerFetch()), 3, (ids) =>
    bulkFetch(BACKGROUND, ids, ['updated']),
  );
  return new Set(batches.flat().map(({ id }) => id));
}

/** A count costs one point, so only a slice that comes up short is looked into. */
async function outOfReach(ids: readonly string[]): Promise<string[]> {
  const count = await countIssues(BACKGROUND, idIn(ids)).catch((error: unknown) => {
    if (failedWith(error, 'rejected')) return 0;
    throw error;
  });
  if (count >= ids.length) return [];
  if (count > FEW) return (await mapLimited(chunks(ids, Math.ceil(ids.length / 2)), 1, outOfReach)).flat();
  const readable = await inReach(ids);
  return ids.filter((id) => !readable.has(id));
}

/**
 * The cache does not follow an issue that only dormant or trashed lenses hold, so it may stand in a blocked project
 * under its old one. On a new block, and daily while there is any, whatever the app can no longer read is erased.
 */
export async function eraseMovedIntoBlocks(): Promise<void> {
  const [startedAt, last] = [Date.now(), (await readMovesCheckedAt()) ?? 0];
  const isNew = (await readBlockedProjects()).some(({ since }) => since > last);
  if (!isNew && startedAt - last < AGAIN_MS) return;
  const cached = (await scanIssues('id', "state IN ('cached', 'stale')")).map(({ id }) => String(id));
  const gone: string[] = [];
  try {
    await eachAlone(chunks(cached, IDS_PER_COUNT), async (slice) => {
      const ids = await outOfReach(slice);
      await eraseBaselineDates(ids);
      await markUnseen(ids);
      gone.push(...ids);
    });
  } finally {
    if (gone.length > 0) await deleteUnnamedRefs();
  }
  await writeMovesCheckedAt(startedAt);
}
