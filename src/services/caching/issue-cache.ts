import { chunks, mapLimited } from '../../core/batching/batches';
import { refKeysOf } from '../../core/issues/issue-page';
import { fetchIssues, issuesPerFetch } from '../../jira/fetch-issues';
import { BACKGROUND, type Caller } from '../../jira/request';
import { readBlockedAmong } from '../../storage/issue-access';
import { markUnseen } from '../../storage/issue-states';
import { type IssueRecord, writeIssues } from '../../storage/issues';
import { writeRefs } from '../../storage/refs';
import { cachedFields } from './fields';

export interface Refetch {
  /** Extra fields that must be among those fetched. */
  fields?: readonly string[];
  /** Which of the fetched issues to cache; by default all. */
  keep?: (issue: IssueRecord) => boolean;
  /** Runs before each call, and may throw to stop. */
  beforeCall?: () => void;
}

/** Fetches issues into the cache, and gives those that the caller can read. */
export async function refetchIssues(
  caller: Caller,
  idsOrKeys: readonly string[],
  { fields, keep, beforeCall }: Refetch = {},
): Promise<IssueRecord[]> {
  if (idsOrKeys.length === 0) return [];
  const extraFields = await cachedFields(fields);
  const batches = await mapLimited(chunks(idsOrKeys, issuesPerFetch()), 3, async (slice) => {
    beforeCall?.();
    const fetchedAt = Date.now();
    const { issues, refs } = await fetchIssues(caller, slice, extraFields);
    const blocked = await readBlockedAmong(issues.map(({ id }) => id));
    // A tombstone bars the issue itself; this also keeps out the names that only it has.
    const kept = issues.filter((issue) => !blocked.has(issue.id) && (keep?.(issue) ?? true));
    const named = new Set(refKeysOf(kept));
    await writeRefs(Object.fromEntries(Object.entries(refs).filter(([key]) => named.has(key))), fetchedAt);
    await writeIssues(kept, fetchedAt);
    return issues;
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
