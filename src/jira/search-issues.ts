import { route } from '@forge/api';
import type { JiraIssue } from './issue-records';
import { affordable } from './rate-limiter';
import { type Caller, callJira } from './request';

/** Jira cuts a page with fields to about this many. */
const ISSUES_PER_PAGE = 100;

/** A search's results with their fields, a page at a time. `fetchedAt` is from before the page was asked for. */
export async function* searchIssuePages(
  caller: Caller,
  query: { jql: string; fields: string[]; reconcileIssues?: number[] },
): AsyncGenerator<{ issues: JiraIssue[]; fetchedAt: number }> {
  const maxResults = affordable(ISSUES_PER_PAGE);
  let nextPageToken: string | undefined;
  do {
    const fetchedAt = Date.now();
    const page = await callJira<{ issues?: JiraIssue[]; nextPageToken?: string | null }>(caller, {
      method: 'POST',
      path: route`/rest/api/3/search/jql`,
      body: { ...query, maxResults, nextPageToken },
      objects: maxResults,
    });
    yield { issues: page.issues ?? [], fetchedAt };
    nextPageToken = page.nextPageToken ?? undefined;
  } while (nextPageToken);
}
