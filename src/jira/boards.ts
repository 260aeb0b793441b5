import { route } from '@forge/api';
import type { Ref } from '../contract/issues';
import { mapLimited } from '../core/batching/batches';
import { failedWith } from './jira-error';
import { type Caller, callJira } from './request';

export interface JiraBoard {
  id: number;
  name: string;
  type: string;
  location?: { projectKey?: string };
}

export async function searchBoards(caller: Caller, name: string, maxResults: number): Promise<JiraBoard[]> {
  const path = route`/rest/agile/1.0/board?name=${name}&maxResults=${maxResults}`;
  return (await callJira<{ values: JiraBoard[] }>(caller, { path })).values;
}

/** The active and future sprints of a project's scrum boards, the active ones first. */
export async function fetchOpenSprints(caller: Caller, projectId: string): Promise<Ref[]> {
  const boards = await callJira<{ values: JiraBoard[] }>(caller, {
    path: route`/rest/agile/1.0/board?projectKeyOrId=${projectId}&maxResults=20`,
  });
  const pages = await mapLimited(
    boards.values.filter(({ type }) => type !== 'kanban'),
    5,
    async ({ id }) => {
      try {
        const path = route`/rest/agile/1.0/board/${id}/sprint?state=active,future`;
        return (await callJira<{ values: { id: number; name: string; state: string }[] }>(caller, { path }))
          .values;
      } catch (error) {
        // A team-managed board may have sprints switched off.
        if (failedWith(error, 'rejected')) return [];
        throw error;
      }
    },
  );
  const sprints = [...new Map(pages.flat().map((sprint) => [sprint.id, sprint])).values()];
  return sprints
    .sort((a, b) => a.state.localeCompare(b.state) || a.id - b.id)
    .map(({ id, name }) => ({ id: String(id), name }));
}
