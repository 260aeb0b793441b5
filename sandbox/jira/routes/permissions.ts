import { z } from 'zod';
import { JiraError } from '../jira-error';
import { idFor, isActive, type Issue, projectOf } from '../site/site';
import { type ProjectRight, type Viewer, viewerOf } from '../site/viewer';
import {
  bodyOf,
  type Call,
  listIn,
  READ_WORK,
  route,
  type Route,
  visibleIssue,
  visibleProject,
} from './route';

const MAX_IDS = 1_000;
const GLOBAL_PERMISSIONS = ['ADMINISTER', 'USER_PICKER'];
const EDITING = ['EDIT', 'CREATE', 'TRANSITION', 'ASSIGN', 'RESOLVE'];
const PROJECT_PERMISSIONS = new Map<string, ProjectRight>([
  ['BROWSE_PROJECTS', 'browse'],
  ['ASSIGNABLE_USER', 'browse'],
  ['ADMINISTER_PROJECTS', 'admins'],
  ['LINK_ISSUES', 'link'],
  ['SCHEDULE_ISSUES', 'schedule'],
  ...EDITING.map((verb): [string, ProjectRight] => [`${verb}_ISSUES`, 'edit']),
]);

const ids = z.array(z.number().int()).default([]);
const Check = z.strictObject({
  accountId: z.string().optional(),
  globalPermissions: z.array(z.string()).default([]),
  projectPermissions: z
    .array(z.strictObject({ permissions: z.array(z.string()).min(1), projects: ids, issues: ids }))
    .default([]),
});

const unrecognised = (key: string): JiraError => new JiraError(400, [], { [key]: 'Unrecognized permission' });

function rightFor(key: string): ProjectRight {
  const right = PROJECT_PERMISSIONS.get(key);
  if (!right) throw unrecognised(key);
  return right;
}

function holdsGlobal(key: string, { user }: Viewer, call: Call): boolean {
  if (!GLOBAL_PERMISSIONS.includes(key)) throw unrecognised(key);
  if (key === 'USER_PICKER') return user.browseUsers !== false;
  return user.admin === true && (call.viewer.isApp || call.switches.asUserKnowsAdminister);
}

function holdsOnIssue(right: ProjectRight, issue: Issue, viewer: Viewer, { site, switches }: Call): boolean {
  return (
    viewer.has(right, projectOf(site, issue), issue) &&
    (!switches.permissionCheckHonoursSecurity || viewer.passesSecurity(issue)) &&
    (switches.permissionCheckPassesBlocked || !site.blockedProjectIds.has(issue.projectId))
  );
}

/** Whose permissions are asked; undefined for a deactivated account, which has none. */
function subjectOf(accountId: string | undefined, call: Call): Viewer | undefined {
  const { site, viewer, switches } = call;
  if (accountId === undefined || accountId === viewer.user.id) return viewer;
  if (!(viewer.isApp ? switches.appMayCheckOthers : holdsGlobal('ADMINISTER', viewer, call))) {
    throw new JiraError(403, 'You are not authorized to check the permissions of other users.');
  }
  const user = site.users.get(accountId);
  if (!user) throw new JiraError(400, `The user '${accountId}' does not exist.`);
  return isActive(user) ? viewerOf(site, user, switches) : undefined;
}

export const permissionRoutes: Route[] = [
  route('POST permissions/check', [], (call) => {
    const asked = bodyOf(call, Check);
    for (const list of ['issues', 'projects'] as const) {
      if (new Set(asked.projectPermissions.flatMap((entry) => entry[list])).size > MAX_IDS) {
        throw new JiraError(400, `No more than ${MAX_IDS} ${list} can be checked.`);
      }
    }
    const subject = subjectOf(asked.accountId, call);
    const projectPermissions = asked.projectPermissions.flatMap(({ permissions, projects, issues }) =>
      permissions.map((permission) => {
        const right = rightFor(permission);
        return {
          permission,
          projects: [...new Set(projects)].filter((id) => {
            const project = call.site.projects.get(String(id));
            return project && subject?.has(right, project);
          }),
          issues: [...new Set(issues)].filter((id) => {
            const issue = call.site.issues.get(String(id));
            return issue && subject && holdsOnIssue(right, issue, subject, call);
          }),
        };
      }),
    );
    const globalPermissions = asked.globalPermissions.filter(
      (key) => subject && holdsGlobal(key, subject, call),
    );
    return {
      body: { globalPermissions, projectPermissions },
      identities: asked.globalPermissions.length + projectPermissions.length,
    };
  }),

  route('POST permissions/project', READ_WORK, (call) => {
    const { permissions } = bodyOf(call, z.strictObject({ permissions: z.array(z.string()).min(1) }));
    const projects = [...call.site.projects.values()]
      .filter((project) => permissions.every((key) => call.viewer.has(rightFor(key), project)))
      .map(({ id, key }) => ({ id: Number(id), key }));
    return { body: { projects } };
  }),

  route('GET mypermissions?permissions&projectKey&projectId&issueKey&issueId', READ_WORK, (call) => {
    const { query, site, viewer } = call;
    const keys = listIn(call, 'permissions');
    if (keys.length === 0) throw new JiraError(400, "The 'permissions' query parameter is required.");
    const issueName = query.get('issueKey') ?? query.get('issueId');
    const projectName = query.get('projectKey') ?? query.get('projectId');
    const issue = issueName === null ? undefined : visibleIssue(call, issueName);
    const projects = projectName === null ? [...site.projects.values()] : [visibleProject(call, projectName)];
    const holds = (right: ProjectRight): boolean =>
      issue
        ? holdsOnIssue(right, issue, viewer, call)
        : projects.some((project) => viewer.has(right, project));
    const entries = keys.map((key) => {
      const type = GLOBAL_PERMISSIONS.includes(key) ? 'GLOBAL' : 'PROJECT';
      const havePermission = type === 'GLOBAL' ? holdsGlobal(key, viewer, call) : holds(rightFor(key));
      return [key, { id: idFor(key), key, name: key, type, havePermission }] as const;
    });
    return { body: { permissions: Object.fromEntries(entries) }, identities: keys.length };
  }),
];
