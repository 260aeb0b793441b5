import { route } from '@forge/api';
import { chunks, mapLimited } from '../core/batching/batches';
import { type Caller, callJira } from './request';

export interface JiraProject {
  id: string;
  key: string;
  name: string;
  avatarUrls?: Record<string, string>;
}

const IDS_PER_CALL = 50;

async function projectPage(
  caller: Caller,
  params: [string, string][],
  action = 'browse',
): Promise<JiraProject[]> {
  const query = new URLSearchParams([['action', action], ...params]);
  return (
    await callJira<{ values: JiraProject[] }>(caller, { path: route`/rest/api/3/project/search?${query}` })
  ).values;
}

/** Those of `ids` that the caller can browse. */
export async function fetchProjects(caller: Caller, ids: readonly string[]): Promise<JiraProject[]> {
  const pages = await mapLimited(chunks(ids, IDS_PER_CALL), 4, (slice) =>
    projectPage(
      caller,
      slice.map((id) => ['id', id]),
    ),
  );
  return pages.flat();
}

export const searchProjects = (
  caller: Caller,
  query: string,
  maxResults: number,
  action: 'browse' | 'create' = 'browse',
): Promise<JiraProject[]> =>
  projectPage(
    caller,
    [
      ['query', query],
      ['maxResults', String(maxResults)],
    ],
    action,
  );

export async function fetchAllProjects(caller: Caller): Promise<JiraProject[]> {
  const projects: JiraProject[] = [];
  for (;;) {
    const page = await projectPage(caller, [
      ['startAt', String(projects.length)],
      ['maxResults', String(IDS_PER_CALL)],
    ]);
    projects.push(...page);
    if (page.length < IDS_PER_CALL) return projects;
  }
}
