import type { IssuePage, PackedIssue } from '../contract/issues';
import { fetchIssues, ISSUES_PER_FETCH } from '../jira/fetch-issues';
import { SHOWN_FIELDS } from '../jira/issue-records';
import type { Caller } from '../jira/request';
import { type IssueRecord, writeIssues } from '../storage/issues';
import { readRefs, writeRefs } from '../storage/refs';
import { chunks, mapLimited } from '../tree/batches';
import { refKeysOf } from '../tree/issue-page';

/** Fetches issues into the cache, and gives those that the caller can read. */
export async function refetchIssues(caller: Caller, idsOrKeys: readonly string[]): Promise<IssueRecord[]> {
  const batches = await mapLimited(chunks(idsOrKeys, ISSUES_PER_FETCH), 3, async (slice) => {
    const fetchedAt = Date.now();
    const { issues, refs } = await fetchIssues(caller, slice, SHOWN_FIELDS);
    await writeRefs(refs, fetchedAt);
    await writeIssues(issues, fetchedAt);
    return issues;
  });
  return batches.flat();
}

/** The wire form of issues that have passed the BROWSE filter. */
export async function toIssuePage(visible: readonly PackedIssue[]): Promise<IssuePage> {
  const issues = visible.map(({ id, key, fields }) => ({ id, key, fields }));
  return { issues, refs: await readRefs(refKeysOf(issues)) };
}
