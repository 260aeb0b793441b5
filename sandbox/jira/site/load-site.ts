import { parseSiteFile, SiteError, type SiteFile } from '../site-file';
import { builtIn, deriveFromLists } from './derive';
import { issueEntry, putIssues, resolveLink } from './put-issues';
import { findProject, held, type Project, type Site } from './site';

/** An entry goes by its id or, where it has none, by its name. */
export const identityOf = (entry: { id?: unknown; name?: unknown }): string => String(entry.id ?? entry.name);

function mapOf<Item extends object>(list: string, entries: Item[] = []): Map<string, Item> {
  const map = new Map<string, Item>();
  for (const entry of entries) {
    const identity = identityOf(entry);
    if (map.has(identity)) throw new SiteError(`The site lists "${identity}" twice among its ${list}.`);
    map.set(identity, entry);
  }
  return map;
}

export function namedProject(site: Site, key: string, namedBy: string): Project {
  const project = findProject(site, key);
  if (!project) throw new SiteError(`${namedBy} names ${key}, but there is no such project.`);
  return project;
}

export function checkProjects(site: Site): void {
  for (const project of site.projects.values()) {
    if (findProject(site, project.key) !== project) {
      throw new SiteError(`Two projects have the key ${project.key}.`);
    }
  }
}

export function blockProjects(site: Site, keys: string[]): void {
  site.blockedProjectIds = new Set(keys.map((key) => namedProject(site, key, 'blockedProjects').id));
}

export function loadSite(input: unknown, now: number): Site {
  const file = parseSiteFile(input);
  const site: Site = {
    users: mapOf('users', file.users),
    groups: mapOf('groups', file.groups),
    roles: mapOf('roles', file.roles),
    projects: mapOf('projects', file.projects),
    issueTypes: mapOf('issue types', file.issueTypes ?? builtIn.issueTypes),
    statuses: mapOf('statuses', file.statuses ?? builtIn.statuses),
    priorities: new Set(file.priorities ?? builtIn.priorities),
    linkTypes: mapOf('link types', file.linkTypes ?? builtIn.linkTypes),
    sprints: mapOf('sprints', file.sprints),
    boards: mapOf('boards', file.boards),
    filters: mapOf('filters', file.filters),
    fields: mapOf('fields', file.fields),
    issues: new Map(),
    issueIdsByKey: new Map(),
    links: new Map(),
    blockedProjectIds: new Set(),
    lastIssueId: file.lastIssueId ?? 9_999,
  };
  checkProjects(site);
  deriveFromLists(site);
  putIssues(site, [...mapOf('issues', file.issues).values()], now);
  site.links = new Map(file.links?.map((link) => resolveLink(site, link)));
  blockProjects(site, file.blockedProjects ?? []);
  return site;
}

export function siteFileOf(site: Site): Required<SiteFile> {
  const keyOf = (id: string): string => held(site.issues, id).key;
  return {
    users: [...site.users.values()],
    groups: [...site.groups.values()],
    roles: [...site.roles.values()],
    projects: [...site.projects.values()],
    issueTypes: [...site.issueTypes.values()],
    statuses: [...site.statuses.values()],
    priorities: [...site.priorities],
    linkTypes: [...site.linkTypes.values()],
    sprints: [...site.sprints.values()],
    boards: [...site.boards.values()],
    filters: [...site.filters.values()],
    fields: [...site.fields.values()],
    issues: [...site.issues.values()].map((issue) => issueEntry(site, issue)),
    links: [...site.links.values()].map(({ type, fromId, toId }) => ({
      type,
      from: keyOf(fromId),
      to: keyOf(toId),
    })),
    blockedProjects: [...site.blockedProjectIds].map((id) => held(site.projects, id).key),
    lastIssueId: site.lastIssueId,
  };
}
