import { route } from '@forge/api';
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
