import { route } from '@forge/api';
import { BASE_FIELDS } from '../contract/base-fields';
import { chunks, mapLimited } from '../core/batching/batches';
import {
  ACCESS_FIELDS,
  type ExtraField,
  type FetchedIssues,
  type JiraIssue,
  RELATION_FIELDS,
  toRecords,
} from './issue-records';
import { failedWith, JiraError } from './jira-error';
import { affordable } from './rate-limiter';
import { type Caller, callJira } from './request';

export const issuesPerFetch = (): number => affordable(1_000);

/** What every site takes; the larger size depends on the fields asked for. */
const ISSUES_PER_SMALL_FETCH = 100;

export async function bulkFetch(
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
      objects: issueIdsOrKeys.length,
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

/** What to ask Jira for. Only the app is given every link, so only it asks for them. */
export const jiraFieldsFor = (caller: Caller, extraFields: readonly ExtraField[]): string[] => [
  ...new Set([
    ...BASE_FIELDS,
    ...extraFields.flatMap(({ sources }) => sources),
    ...ACCESS_FIELDS,
    ...(caller.as === 'app' ? RELATION_FIELDS : []),
  ]),
];

/** The issues that the caller can read, of at most `issuesPerFetch()`. Missing and hidden ones are left out. */
export async function fetchIssues(
  caller: Caller,
  idsOrKeys: readonly string[],
  extraFields: readonly ExtraField[],
): Promise<FetchedIssues> {
  const issues = await bulkFetch(caller, idsOrKeys, jiraFieldsFor(caller, extraFields));
  return toRecords(issues, extraFields, caller.as === 'app');
}
