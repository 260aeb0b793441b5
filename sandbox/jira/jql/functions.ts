import { issueTypes, versions } from '../fields/choices';
import type { Field, Stored } from '../fields/field';
import { findIssue, held, linksOf } from '../site/site';
import { projectsSeen } from '../site/viewer';
import { callDateFunction, DATE_FUNCTIONS } from './dates';
import { complain, type Scope } from './scope';

export interface JqlFunction {
  name: string;
  /** The `valueType` of the fields that take it. */
  type: string;
  isList: boolean;
  /** The fewest and the most arguments. */
  arity: [number, number];
  call: (scope: Scope, args: string[]) => Stored[];
}

export const valueType = (field: Field): string =>
  field.choices?.type ?? (field.kind === 'datetime' ? 'date' : field.kind);

const listOf = (
  name: string,
  type: string,
  call: JqlFunction['call'],
  arity: JqlFunction['arity'] = [0, 0],
): JqlFunction => ({ name, type, isList: true, arity, call });

const sprintsThatAre =
  (state: string): JqlFunction['call'] =>
  ({ site }) =>
    [...site.sprints.values()].filter((sprint) => sprint.state === state).map(({ id }) => String(id));

const typesThatAre =
  (subtask: boolean): JqlFunction['call'] =>
  ({ site }) =>
    [...site.issueTypes.values()]
      .filter(({ level }) => level < 0 === subtask)
      .map(({ name }) => issueTypes.id(site, name, ''));

const versionsThatAre =
  (released: boolean): JqlFunction['call'] =>
  (scope, keys) =>
    projectsSeen(scope)
      .filter(({ id, key }) => keys.length === 0 || keys.some((own) => [id, key].includes(own.toUpperCase())))
      .flatMap((project) =>
        (project.versions ?? [])
          .filter((name) => (project.releasedVersions?.includes(name) ?? false) === released)
          .map((name) => versions.id(scope.site, name, project.id)),
      );

function membersOf(scope: Scope, [asked = '']: string[]): Stored[] {
  const { groups, users } = scope.site;
  const group = [...groups.values()].find(({ id, name }) => id === asked || name === asked);
  if (group) return [...users.values()].filter((user) => user.groups?.includes(group.id)).map(({ id }) => id);
  const message = `Function 'membersOf' can not generate a list of usernames for group '${asked}'; the group does not exist.`;
  return complain(scope, 'value', message);
}

function linkedIssues(scope: Scope, [key = '', ...wordings]: string[]): Stored[] {
  const issue = findIssue(scope.site, key);
  if (!issue || !scope.viewer.sees(issue)) {
    return complain(scope, 'value', `Issue '${key}' could not be found in function 'linkedIssues'.`);
  }
  return linksOf(scope.site, issue.id).flatMap(({ type, fromId, toId }) => {
    const { outward, inward } = held(scope.site.linkTypes, type);
    const [wording, otherId] = fromId === issue.id ? [outward, toId] : [inward, fromId];
    return wordings.length === 0 || wordings.includes(wording) ? otherId : [];
  });
}

const dateFunction = (name: string): JqlFunction => ({
  name,
  type: 'date',
  isList: false,
  arity: [0, name === 'now' ? 0 : 1],
  call(scope, [offset]) {
    const time = callDateFunction(name, offset, scope.now);
    const message = `Duration for function '${name}' should have the format (+/-)n(yMwdm), e.g -1M for 1 month earlier.`;
    return time === undefined ? complain(scope, 'query', message) : [time];
  },
});

export const FUNCTIONS: JqlFunction[] = [
  { name: 'currentUser', type: 'user', isList: false, arity: [0, 0], call: ({ viewer }) => [viewer.user.id] },
  listOf('membersOf', 'user', membersOf, [1, 1]),
  listOf('openSprints', 'json', sprintsThatAre('active')),
  listOf('closedSprints', 'json', sprintsThatAre('closed')),
  listOf('futureSprints', 'json', sprintsThatAre('future')),
  listOf('standardIssueTypes', 'issuetype', typesThatAre(false)),
  listOf('subTaskIssueTypes', 'issuetype', typesThatAre(true)),
  listOf('releasedVersions', 'version', versionsThatAre(true), [0, Infinity]),
  listOf('unreleasedVersions', 'version', versionsThatAre(false), [0, Infinity]),
  listOf('linkedIssues', 'issue', linkedIssues, [1, Infinity]),
  ...DATE_FUNCTIONS.map(dateFunction),
];

export const findFunction = (name: string): JqlFunction | undefined =>
  FUNCTIONS.find((known) => known.name.toLowerCase() === name.toLowerCase());
