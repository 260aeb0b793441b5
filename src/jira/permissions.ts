import { route } from '@forge/api';
import { asUser, callJira } from './request';

export const IDS_PER_CHECK = 1_000;

interface Granted {
  projectPermissions?: { permission: string; issues?: number[] }[];
}

/** Those of `issueIds` that the person may browse. It may or may not take issue security into account. */
export async function checkBrowse(accountId: string, issueIds: readonly string[]): Promise<Set<string>> {
  const { projectPermissions = [] } = await callJira<Granted>(asUser(accountId), {
    method: 'POST',
    path: route`/rest/api/3/permissions/check`,
    body: { projectPermissions: [{ permissions: ['BROWSE_PROJECTS'], issues: issueIds.map(Number) }] },
  });
  const granted = projectPermissions.filter(({ permission }) => permission === 'BROWSE_PROJECTS');
  return new Set(granted.flatMap(({ issues = [] }) => issues.map(String)));
}
