import type { Stored } from '../fields/field';
import type { Issue } from '../site/site';
import { type ProjectRight, projectsSeen } from '../site/viewer';
import { type JqlFunction, listOf } from './jql-function';
import { complain, type Scope } from './scope';

const RIGHTS: Record<string, ProjectRight> = {
  'browse projects': 'browse',
  'edit issues': 'edit',
  'administer projects': 'admins',
};

/** No watches, votes or views are recorded, so a person's are the issues that they reported or are assigned. */
export const isOwn = ({ viewer }: Scope, issue: Issue): boolean =>
  [issue.reporter, issue.assignee].includes(viewer.user.id);

const ownIssues = (scope: Scope): Stored[] =>
  [...scope.site.issues.values()].filter((issue) => isOwn(scope, issue)).map(({ id }) => id);

function whereUserHasRole(scope: Scope, [asked = '']: string[]): Stored[] {
  const role = [...scope.site.roles.values()].find(({ id, name }) => id === asked || name === asked);
  if (!role) return complain(scope, 'value', `The role '${asked}' does not exist.`);
  return projectsSeen(scope)
    .filter((project) => scope.viewer.isAmong([`role:${role.id}`], project))
    .map(({ id }) => id);
}

function whereUserHasPermission(scope: Scope, [asked = '']: string[]): Stored[] {
  const right = RIGHTS[asked.toLowerCase()];
  if (!right) return complain(scope, 'value', `The permission '${asked}' does not exist.`);
  return projectsSeen(scope)
    .filter((project) => scope.viewer.has(right, project))
    .map(({ id }) => id);
}

/** A project's lead is the first of its admins. */
const leadByUser = (scope: Scope, [accountId = scope.viewer.user.id]: string[]): Stored[] =>
  projectsSeen(scope)
    .filter(({ admins }) => admins?.[0] === `user:${accountId}`)
    .map(({ id }) => id);

/** The functions whose answer depends on who asks. */
export const CALLER_FUNCTIONS: JqlFunction[] = [
  { name: 'currentUser', type: 'user', isList: false, arity: [0, 0], call: ({ viewer }) => [viewer.user.id] },
  ...['projects', 'spaces'].flatMap((word) => [
    listOf(`${word}WhereUserHasRole`, 'project', whereUserHasRole, [1, 1]),
    listOf(`${word}WhereUserHasPermission`, 'project', whereUserHasPermission, [1, 1]),
    listOf(`${word}LeadByUser`, 'project', leadByUser, [0, 1]),
  ]),
  ...[
    'watchedIssues',
    'watchedWorkItems',
    'votedIssues',
    'votedWorkItems',
    'issueHistory',
    'workItemHistory',
  ].map((name) => listOf(name, 'issue', ownIssues)),
];
