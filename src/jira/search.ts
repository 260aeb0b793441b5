import { route } from '@forge/api';
import { BASE_FIELDS } from '../contract/base-fields';
import { type FetchedIssues, type JiraIssue, toRecords } from './issue-records';
import { affordable } from './rate-limiter';
import { type Caller, callJira } from './request';

const IDS_PER_PAGE = 5_000;
/** How many issues Jira will bring up to date in its index for one search. */
export const RECONCILED_IDS = 50;

interface Page {
  issues?: JiraIssue[];
  nextPageToken?: string | null;
}

const search = (
  caller: Caller,
  body: { jql: string; maxResults: number; [option: string]: unknown },
): Promise<Page> =>
  callJira<Page>(caller, {
    method: 'POST',
    path: route`/rest/api/3/search/jql`,
    body,
    objects: body.maxResults,
  });

/** The first few results with their fields, for a picker. */
export async function searchFirst(caller: Caller, jql: string, maxResults: number): Promise<FetchedIssues> {
  return toRecords((await search(caller, { jql, maxResults, fields: BASE_FIELDS })).issues ?? [], [], false);
}

export interface IdPage {
  ids: string[];
  nextPageToken?: string;
}

export async function searchIdPage(
  caller: Caller,
  jql: string,
  nextPageToken?: string,
  most = IDS_PER_PAGE,
): Promise<IdPage> {
  const page = await search(caller, {
    jql,
    maxResults: affordable(Math.min(most, IDS_PER_PAGE)),
    nextPageToken,
  });
  return { ids: (page.issues ?? []).map(({ id }) => id), nextPageToken: page.nextPageToken ?? undefined };
}

/** The results' ids, stopping at the first page that passes `limit`. */
export async function searchIds(caller: Caller, jql: string, limit: number): Promise<string[]> {
  let page = await searchIdPage(caller, jql, undefined, 1_000);
  let { ids } = page;
  while (page.nextPageToken && ids.length <= limit) {
    page = await searchIdPage(caller, jql, page.nextPageToken);
    ids = ids.concat(page.ids);
  }
  return ids;
}

/** Results among a few issues, as they are now rather than as the lagging index has them. */
export async function searchFresh(
  caller: Caller,
  jql: string,
  issueIds: readonly string[],
): Promise<string[]> {
  const page = await search(caller, {
    jql,
    maxResults: issueIds.length,
    reconcileIssues: issueIds.map(Number),
  });
  return (page.issues ?? []).map(({ id }) => id);
}

export async function countIssues(caller: Caller, jql: string): Promise<number> {
  const path = route`/rest/api/3/search/approximate-count`;
  return (await callJira<{ count: number }>(caller, { method: 'POST', path, body: { jql } })).count;
}
