import { LensError } from '../../contract/errors';
import type { Grantee, GranteeType, NamedGrantee } from '../../contract/sharing';
import { mapLimited, together } from '../../core/batching/batches';
import { fetchGroups, searchGroups } from '../../jira/groups';
import { fetchProjects, type JiraProject, searchProjects } from '../../jira/projects';
import { appFor, asUser } from '../../jira/request';
import { fetchRoles } from '../../jira/roles';
import { fetchUsers, searchUsers } from '../../jira/users';
import { optional } from '../platform/error-reports';
import { findPeople } from './people';

// Everything here is for someone whose control of a lens, or whose admin right, has been checked.

const SUGGESTIONS = 6;
const EVERYONE: NamedGrantee = { type: 'everyone', id: null, name: 'Everyone on this site' };
const UNKNOWN = { group: 'Unknown group', role: 'A role in a project that you cannot see' };

export const sameGrantee = (a: Grantee, b: Grantee): boolean => a.type === b.type && a.id === b.id;

export function toGrantee(type: GranteeType, id: string | null = null): Grantee {
  if ((type === 'everyone') !== (id === null)) {
    throw new LensError(
      'INVALID',
      `"granteeId" ${id === null ? `is needed for a ${type}` : 'must be null for everyone'}.`,
    );
  }
  if (type === 'role' && !/^\d+:\d+$/.test(id ?? '')) {
    throw new LensError('INVALID', '"granteeId" must be projectId:roleId for a role.');
  }
  return { type, id };
}

/** `projects` are ones that the person can browse. Only admins can read roles, so the app does. */
async function rolesIn(accountId: string, projects: readonly JiraProject[]): Promise<NamedGrantee[]> {
  const lists = await mapLimited(projects, 5, async (project) => {
    const roles = await fetchRoles(appFor(accountId), project.id);
    return roles.map(({ id, name }): NamedGrantee => ({
      type: 'role',
      id: `${project.id}:${id}`,
      name: `${name} in ${project.name} (${project.key})`,
    }));
  });
  return lists.flat();
}

async function fetchGroupsAndRoles(accountId: string, grantees: readonly Grantee[]): Promise<NamedGrantee[]> {
  const idsOf = (type: GranteeType): string[] => [
    ...new Set(grantees.flatMap((one) => (one.type === type && one.id ? one.id : []))),
  ];
  const projectIds = [...new Set(idsOf('role').map((id) => id.slice(0, id.indexOf(':'))))];
  const [groups, projects] = await together([
    fetchGroups(appFor(accountId), idsOf('group')),
    fetchProjects(asUser(accountId), projectIds),
  ]);
  return [
    ...groups.map(({ groupId, name }): NamedGrantee => ({ type: 'group', id: groupId, name })),
    ...(await rolesIn(accountId, projects)),
  ];
}

/** Today's names. It does not fail with Jira, so that access can be revoked during an outage. */
export async function nameGrantees(
  accountId: string,
  grantees: readonly Grantee[],
): Promise<(grantee: Grantee) => NamedGrantee> {
  const [people, others] = await together([
    findPeople(
      grantees.flatMap(({ type, id }) => (type === 'user' && id ? id : [])),
      accountId,
    ),
    optional('grantees', fetchGroupsAndRoles(accountId, grantees)),
  ]);
  return ({ type, id }) => {
    if (type === 'everyone' || id === null) return EVERYONE;
    if (type === 'user') return { type, id, name: people(id).name, avatar: people(id).avatar };
    if (!others) return { type, id, name: `A ${type} that Jira cannot name right now` };
    return others.find((other) => sameGrantee(other, { type, id })) ?? { type, id, name: UNKNOWN[type] };
  };
}

export async function requireActivePerson(accountId: string, personId: string): Promise<void> {
  const [person] = await fetchUsers(asUser(accountId), [personId]);
  if (person?.id !== personId) throw new LensError('INVALID', 'Jira does not know that person.');
  if (!person.active) throw new LensError('INVALID', "That person's account has been deactivated.");
}

export async function requireKnown(accountId: string, grantee: Grantee): Promise<void> {
  if (grantee.id === null) return;
  if (grantee.type === 'user') return requireActivePerson(accountId, grantee.id);
  if ((await fetchGroupsAndRoles(accountId, [grantee])).some((known) => sameGrantee(known, grantee))) return;
  throw new LensError(
    'INVALID',
    grantee.type === 'group'
      ? 'Jira does not know that group.'
      : 'That role does not exist, is in a project that you cannot browse, or cannot be read by Lens. Share with a group instead.',
  );
}

async function searchRoles(accountId: string, query: string): Promise<NamedGrantee[]> {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return [];
  // Any word may name the project; if none does, the words name a role.
  let projects: JiraProject[] = [];
  for (const word of [...new Set([words.at(-1) ?? '', words[0] ?? '', ''])]) {
    if (projects.length === 0) projects = await searchProjects(asUser(accountId), word, SUGGESTIONS);
  }
  const roles = await rolesIn(accountId, projects);
  return roles
    .filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)))
    .slice(0, SUGGESTIONS);
}

export async function searchPeople(accountId: string, query: string): Promise<NamedGrantee[]> {
  const users = query.trim() ? await searchUsers(asUser(accountId), query.trim(), SUGGESTIONS) : [];
  return users.map(({ id, name, icon }) => ({ type: 'user', id, name, avatar: icon }));
}

export async function searchGrantees(accountId: string, query: string): Promise<NamedGrantee[]> {
  const [people, groups, roles] = await together([
    searchPeople(accountId, query),
    searchGroups(asUser(accountId), query.trim(), SUGGESTIONS),
    searchRoles(accountId, query),
  ]);
  return [
    ...people,
    ...groups.map(({ groupId, name }): NamedGrantee => ({ type: 'group', id: groupId, name })),
    ...roles,
    ...(EVERYONE.name.toLowerCase().includes(query.trim().toLowerCase()) ? [EVERYONE] : []),
  ];
}
