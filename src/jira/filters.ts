import { route } from '@forge/api';
import { failedWith } from './jira-error';
import { type Caller, callJira } from './request';

export interface JiraFilter {
  id: string;
  name: string;
  jql: string;
}

const FILTERS_PER_PAGE = 100;
const MOST_PAGES = 20;

/** Without `isSubstringMatch`, Jira reads the name as a text search: whole words only, and quotes as operators. */
const pageOfFilters = (
  caller: Caller,
  name: string,
  startAt: number,
  maxResults: number,
): Promise<{ values: JiraFilter[]; isLast?: boolean }> =>
  callJira(caller, {
    path: route`/rest/api/3/filter/search?filterName=${name}&isSubstringMatch=true&startAt=${startAt}&maxResults=${maxResults}&expand=jql`,
  });

export async function searchFilters(caller: Caller, name: string, maxResults: number): Promise<JiraFilter[]> {
  return (await pageOfFilters(caller, name, 0, maxResults)).values;
}

async function filtersNamed(caller: Caller, name: string): Promise<JiraFilter[]> {
  const found: JiraFilter[] = [];
  for (let page = 0; page < MOST_PAGES; page++) {
    const { values, isLast } = await pageOfFilters(caller, name, found.length, FILTERS_PER_PAGE);
    found.push(...values);
    if (isLast || values.length === 0) break;
  }
  return found.filter((filter) => filter.name.toLowerCase() === name.toLowerCase());
}

/** The saved filters that JQL could mean by this id or name, of those that the caller can see. */
export async function findFilters(caller: Caller, idOrName: string): Promise<JiraFilter[]> {
  try {
    if (/^\d+$/.test(idOrName))
      return [await callJira<JiraFilter>(caller, { path: route`/rest/api/3/filter/${idOrName}` })];
  } catch (error) {
    if (!failedWith(error, 'rejected', 'missing')) throw error;
  }
  return filtersNamed(caller, idOrName);
}
