import { route } from '@forge/api';
import { chunks, mapLimited } from '../tree/batches';
import { type FetchedIssues, INTERNAL_FIELDS, type JiraIssue, toRecords } from './issue-records';
import { failedWith, JiraError } from './jira-error';
import { type Caller, callJira } from './request';

export const ISSUES_PER_FETCH = 1_000;
/** What every site takes; the larger size depends on the fields asked for. */
const ISSUES_PER_SMALL_FETCH = 100;

async function bulkFetch(
  caller: Caller,
  issueIdsOrKeys: readonly string[],
  fields: string[],
): Promise<JiraIssue[]> {
  try {
    const { issues = [], issueErrors = [] } = await callJira<{
      issues?: JiraIssue[];
      issueErrors?: unknown[];
    }>(caller, {
      method: 'POST',
      path: route`/rest/api/3/issue/bulkfetch`,
      body: { issueIdsOrKeys, fields },
    });
    // These are issues that Jira could not read this time, and must not be taken for missing ones.
    if (issueErrors.length === 0) return issues;
    if (issueIdsOrKeys.length <= ISSUES_PER_SMALL_FETCH) throw new JiraError('outage');
  } catch (error) {
    if (!failedWith(error, 'rejected') || issueIdsOrKeys.length <= ISSUES_PER_SMALL_FETCH) throw error;
  }
  const slices = chunks(issueIdsOrKeys, ISSUES_PER_SMALL_FETCH);
  return (await mapLimited(slices, 2, (slice) => bulkFetch(caller, slice, fields))).flat();
}

/** The issues that the caller can read, of at most `ISSUES_PER_FETCH`. Missing and hidden ones are left out. */
export async function fetchIssues(
  caller: Caller,
  idsOrKeys: readonly string[],
  shown: readonly string[],
): Promise<FetchedIssues> {
  return toRecords(await bulkFetch(caller, idsOrKeys, [...new Set([...shown, ...INTERNAL_FIELDS])]), shown);
}
