import { route } from '@forge/api';
import { BASE_FIELDS } from '../contract/base-fields';
import { affordable, hourlyBudget } from './budget';
import { type FetchedIssues, type JiraIssue, toRecords } from './issue-records';
import { type Caller, callJira } from './request';

const IDS_PER_PAGE = 5_000;
/** Jira cuts a page with fields to about this. */
const ISSUES_PER_PAGE = 100;
/** The most that Atlassian advises. */
const CALLS_AT_ONCE = 10;
/** How many issues Jira will bring up to date in its index for one search. */
export const RECONCILED_IDS = 50;

/** So few that the pages under way are a small part of one person's share. */
export const searchesAtOnce = (): number =>
  Math.max(1, Math.min(CALLS_AT_ONCE, Math.floor(hourlyBudget() / 60 / affordable(ISSUES_PER_PAGE))));

export interface Page {
  issues: JiraIssue[];
  nextPageToken?: string;
}

async function search(
  caller: Caller,
  body: { jql: string; maxResults: number; [option: string]: unknown },
): Promise<Page> {
  const page = await callJira<{ issues?: JiraIssue[]; nextPageToken?: string | null }>(caller, {
    method: 'POST',
    path: route`/rest/api/3/search/jql`,
    body,
    objects: body.maxResults,
  });
  return { issues: page.issues ?? [], nextPageToken: page.nextPageToken ?? undefined };
}

/** The first few results with their fields, for a picker. */
export async function searchFirst(caller: Caller, jql: string, maxResults: number): Promise<FetchedIssues> {
  return toRecords((await search(caller, { jql, maxResults, fields: BASE_FIELDS })).issues, [], false);
}

/** A page costs the same with `fields` as without, where it holds ids alone and up to fifty times as many. */
export const searchPage = (
  caller: Caller,
  jql: string,
  {
    fields,
    nextPageToken,
    most = Infinity,
  }: { fields?: string[]; nextPageToken?: string; most?: number } = {},
): Promise<Page> =>
  search(caller, {
    jql,
    fields,
    maxResults: affordable(Math.min(most, fields ? ISSUES_PER_PAGE : IDS_PER_PAGE)),
    nextPageToken,
  });

export async function searchIdPage(
  caller: Caller,
  jql: string,
  nextPageToken?: string,
  most?: number,
): Promise<{ ids: string[] }> {
  return { ids: (await searchPage(caller, jql, { nextPageToken, most })).issues.map(({ id }) => id) };
}

/** The results, stopping at the first page that passes `limit`. */
export async function searchAll(
  caller: Caller,
  jql: string,
  limit: number,
  fields?: string[],
): Promise<JiraIssue[]> {
  let page = await searchPage(caller, jql, { fields, most: Math.min(limit + 1, 1_000) });
  const { issues } = page;
  while (page.nextPageToken && issues.length <= limit) {
    page = await searchPage(caller, jql, { fields, nextPageToken: page.nextPageToken });
    issues.push(...page.issues);
  }
  return issues;
}

export const searchIds = async (caller: Caller, jql: string, limit: number): Promise<string[]> =>
  (await searchAll(caller, jql, limit)).map(({ id }) => id);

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
  return page.issues.map(({ id }) => id);
}

export async function countIssues(caller: Caller, jql: string): Promise<number> {
  const path = route`/rest/api/3/search/approximate-count`;
  return (await callJira<{ count: number }>(caller, { method: 'POST', path, body: { jql } })).count;
}
