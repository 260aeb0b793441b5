import { route } from '@forge/api';
import { type FetchedIssues, type JiraIssue, SHOWN_FIELDS, toRecords } from './issue-records';
import { type Caller, callJira } from './request';

/** The first few results with their fields, for a picker. */
export async function searchFirst(caller: Caller, jql: string, maxResults: number): Promise<FetchedIssues> {
  const { issues = [] } = await callJira<{ issues?: JiraIssue[] }>(caller, {
    method: 'POST',
    path: route`/rest/api/3/search/jql`,
    body: { jql, maxResults, fields: SHOWN_FIELDS },
  });
  return toRecords(issues, SHOWN_FIELDS);
}
