import { issueTypes, versions } from '../fields/choices';
import type { Field, Stored } from '../fields/field';
import { projectsSeen } from '../site/viewer';
import { CALLER_FUNCTIONS } from './caller-functions';
import { callDateFunction, DATE_FUNCTIONS } from './dates';
import { ISSUE_FUNCTIONS } from './issue-functions';
import { type JqlFunction, listOf } from './jql-function';
import { complain, type Scope } from './scope';

export const valueType = (field: Field): string =>
  field.choices?.type ?? (field.kind === 'datetime' ? 'date' : field.kind);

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
  ...CALLER_FUNCTIONS,
  listOf('membersOf', 'user', membersOf, [1, 1]),
  listOf('openSprints', 'json', sprintsThatAre('active')),
  listOf('closedSprints', 'json', sprintsThatAre('closed')),
  listOf('futureSprints', 'json', sprintsThatAre('future')),
  listOf('standardIssueTypes', 'issuetype', typesThatAre(false)),
  listOf('subTaskIssueTypes', 'issuetype', typesThatAre(true)),
  listOf('releasedVersions', 'version', versionsThatAre(true), [0, Infinity]),
  listOf('unreleasedVersions', 'version', versionsThatAre(false), [0, Infinity]),
  ...ISSUE_FUNCTIONS,
  ...DATE_FUNCTIONS.map(dateFunction),
];

export const findFunction = (name: string): JqlFunction | undefined =>
  FUNCTIONS.find((known) => known.name.toLowerCase() === name.toLowerCase());
