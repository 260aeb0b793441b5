import { chunks, mapLimited } from '../../core/batching/batches';
import { bulkFetch, issuesPerFetch } from '../../jira/fetch-issues';
import { type JiraIssue, toRecords } from '../../jira/issue-records';
import { BACKGROUND, type Caller } from '../../jira/request';
import { readBlockedAmong } from '../../storage/issue-access';
import { markUnseen } from '../../storage/issue-states';
import { writeIssues } from '../../storage/issue-writes';
import type { IssueRecord } from '../../storage/issues';
import { type FetchPlan, planFetch } from './fetch-plan';
import { storeNames } from './names';

export interface Refetch {
  /** Extra fields that must be among those fetched. */
  fields?: readonly string[];
  /** Which of the fetched issues to cache; by default all. */
  keep?: (issue: IssueRecord) => boolean;
  /** Runs before each call, and may throw to stop. */
  beforeCall?: () => void;
}

/**
 * Caches issues as Jira gave them for `plan.jiraFields`, by a search or a bulk fetch, and gives them all. `fetchedAt`
 * is from before Jira was asked.
 */
export async function storeIssues(
  plan: FetchPlan,
  raw: readonly JiraIssue[],
  fetchedAt: number,
  keep?: Refetch['keep'],
): Promise<IssueRecord[]> {
  const { issues, refs } = toRecords(raw, plan.fields, plan.caller.as === 'app');
  const blocked = await readBlockedAmong(issues.map(({ id }) => id));
  // A tombstone bars the issue itself; this also keeps out the names that only it has.
  const kept = issues.filter((issue) => !blocked.has(issue.id) && (keep?.(issue) ?? true));
  await storeNames(plan.caller, kept, refs, fetchedAt);
  await writeIssues(kept, fetchedAt, plan.extras);
  return issues;
}

/** Fetches issues into the cache, and gives those that the caller can read. */
export async function refetchIssues(
  caller: Caller,
  idsOrKeys: readonly string[],
  { fields, keep, beforeCall }: Refetch = {},
): Promise<IssueRecord[]> {
  if (idsOrKeys.length === 0) return [];
  const plan = await planFetch(caller, fields, idsOrKeys);
  const batches = await mapLimited(chunks(idsOrKeys, issuesPerFetch()), 3, async (slice) => {
    beforeCall?.();
    const fetchedAt = Date.now();
    return storeIssues(plan, await bulkFetch(caller, slice, plan.jiraFields), fetchedAt, keep);
  });
  return batches.flat();
}

/** The same as the app, which also erases the content of the issues that Jira no longer gives. */
export async function refreshIssues(
  ids: readonly string[],
  options?: Refetch,
): Promise<Map<string, IssueRecord>> {
  const fetched = new Map((await refetchIssues(BACKGROUND, ids, options)).map((issue) => [issue.id, issue]));
  await markUnseen(ids.filter((id) => !fetched.has(id)));
  return fetched;
}
