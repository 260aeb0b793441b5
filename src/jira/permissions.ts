import { route } from '@forge/api';
import { failedWith } from './jira-error';
import { appFor, asUser, type Caller, callJira } from './request';

export const IDS_PER_CHECK = 1_000;

interface Granted {
  globalPermissions?: string[];
  projectPermissions?: { permission: string; issues?: number[] }[];
}

/** Those of `issueIds` that the caller may browse. It may or may not take issue security into account. */
export async function checkBrowse(caller: Caller, issueIds: readonly string[]): Promise<Set<string>> {
  const { projectPermissions = [] } = await callJira<Granted>(caller, {
    method: 'POST',
    path: route`/rest/api/3/permissions/check`,
    body: { projectPermissions: [{ permissions: ['BROWSE_PROJECTS'], issues: issueIds.map(Number) }] },
  });
  const granted = projectPermissions.filter(({ permission }) => permission === 'BROWSE_PROJECTS');
  return new Set(granted.flatMap(({ issues = [] }) => issues.map(String)));
}

/** The projects in which the caller may browse at least some issues. */
export async function fetchBrowsableProjectIds(caller: Caller): Promise<string[]> {
  const { projects = [] } = await callJira<{ projects?: { id: number }[] }>(caller, {
    method: 'POST',
    path: route`/rest/api/3/permissions/project`,
    body: { permissions: ['BROWSE_PROJECTS'] },
  });
  return projects.map(({ id }) => String(id)).sort();
}

async function holdsAdminister(caller: Caller, accountId?: string): Promise<boolean> {
  const { globalPermissions = [] } = await callJira<Granted>(caller, {
    method: 'POST',
    path: route`/rest/api/3/permissions/check`,
    body: { accountId, globalPermissions: ['ADMINISTER'] },
  });
  return globalPermissions.includes('ADMINISTER');
}

/** Jira has been seen to miss ADMINISTER on a call made as the user, so a "no" is asked again about them by name. */
export async function isAdmin(accountId: string): Promise<boolean> {
  if (await holdsAdminister(asUser(accountId))) return true;
  try {
    return await holdsAdminister(appFor(accountId), accountId);
  } catch (error) {
    if (failedWith(error, 'forbidden', 'rejected')) return false;
    throw error;
  }
}
