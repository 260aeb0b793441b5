import { route } from '@forge/api';
import { failedWith } from './jira-error';
import { type Caller, callJira } from './request';

export interface JiraFilter {
  id: string;
  name: string;
  jql: string;
}

export async function searchFilters(caller: Caller, name: string, maxResults: number): Promise<JiraFilter[]> {
  const path = route`/rest/api/3/filter/search?filterName=${name}&maxResults=${maxResults}&expand=jql`;
  return (await callJira<{ values: JiraFilter[] }>(caller, { path })).values;
}

/** The saved filter that JQL would mean by this id or name, if the caller can see it. */
export async function findFilter(caller: Caller, idOrName: string): Promise<JiraFilter | undefined> {
  if (!/^\d+$/.test(idOrName)) {
    return (await searchFilters(caller, idOrName, 50)).find(
      ({ name }) => name.toLowerCase() === idOrName.toLowerCase(),
    );
  }
  try {
    return await callJira<JiraFilter>(caller, { path: route`/rest/api/3/filter/${idOrName}` });
  } catch (error) {
    if (failedWith(error, 'rejected', 'missing')) return undefined;
    throw error;
  }
}
