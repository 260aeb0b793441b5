import type { Entry } from '../site-file';
import type { Switches } from '../switches';
import { isLive, type Issue, type Project, projectOf, type Site, type User } from './site';

export const APP_ACCOUNT: User = { id: 'lens-app', name: 'Lens' };

export type ProjectRight = 'browse' | 'edit' | 'link' | 'schedule' | 'admins';

/** What one account may do at one moment of a site. */
export interface Viewer {
  user: User;
  isApp: boolean;
  /** Whether the holders take this account in, whatever the issue. */
  isAmong: (holders: string[], project?: Project) => boolean;
  /** As in Jira, a right given to the reporter or assignee holds for the project until an issue is named. */
  has: (right: ProjectRight, project: Project, issue?: Issue) => boolean;
  passesSecurity: (issue: Issue) => boolean;
  /** Whether a search or a read shows the issue to the app, acting as this account. */
  sees: (issue: Issue) => boolean;
}

export function viewerOf(site: Site, user: User, switches: Switches): Viewer {
  const isApp = user === APP_ACCOUNT;
  const own = new Set([`user:${user.id}`, ...(user.groups ?? []).map((id) => `group:${id}`)]);
  const isAmong: Viewer['isAmong'] = (holders, project) =>
    holders.some(
      (holder) =>
        own.has(holder) ||
        (holder.startsWith('role:') && project?.roles?.[holder.slice(5)]?.some((actor) => own.has(actor))),
    );

  const decided = new Map<string[], boolean>();
  function admits(holders: string[], project: Project, issue?: Issue): boolean {
    if (!decided.has(holders)) decided.set(holders, isAmong(holders, project));
    if (decided.get(holders)) return true;
    return (['reporter', 'assignee'] as const).some(
      (part) => (!issue || issue[part] === user.id) && holders.includes(part),
    );
  }

  function has(right: ProjectRight, project: Project, issue?: Issue): boolean {
    if (!isLive(project)) return false;
    if (right === 'admins') return user.admin === true || isAmong(project.admins ?? [], project);
    if (isApp) return true;
    if (right !== 'browse' && !has('browse', project, issue)) return false;
    const holders = project[right] ?? (right === 'browse' ? undefined : project.edit);
    return !holders || admits(holders, project, issue);
  }

  function passesSecurity(issue: Issue): boolean {
    if (!issue.security && !issue.restrictedTo?.length) return true;
    if (isApp) return switches.appSeesSecuredIssues;
    const project = projectOf(site, issue);
    if (issue.security && !admits(project.securityLevels?.[issue.security] ?? [], project, issue))
      return false;
    const roles = issue.restrictedTo?.map((id) => `role:${id}`) ?? [];
    return roles.length === 0 || isAmong(roles, project);
  }

  const sees = (issue: Issue): boolean =>
    !site.blockedProjectIds.has(issue.projectId) &&
    has('browse', projectOf(site, issue), issue) &&
    passesSecurity(issue);

  return { user, isApp, isAmong, has, passesSecurity, sees };
}

/** A site as one account finds it. */
export interface Seen {
  site: Site;
  viewer: Viewer;
}

export const projectsSeen = ({ site, viewer }: Seen): Project[] =>
  [...site.projects.values()].filter((project) => viewer.has('browse', project));

export const filtersSeen = ({ site, viewer }: Seen): Entry<'filters'>[] =>
  [...site.filters.values()].filter(
    ({ owner, sharedWith }) => owner === viewer.user.id || !sharedWith || viewer.isAmong(sharedWith),
  );
