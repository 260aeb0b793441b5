import type { Entry } from '../site-file';

export type User = Entry<'users'>;
export type Project = Entry<'projects'>;

/** Refers to others by id, because keys change. */
export interface Issue extends Omit<Entry<'issues'>, 'parent'> {
  projectId: string;
  parentId?: string;
  created: string;
  updated: string;
}

export interface Link {
  id: string;
  type: string;
  fromId: string;
  toId: string;
}

/** One moment of a site. A change makes a new one, so a refused change leaves nothing behind. */
export interface Site {
  users: Map<string, User>;
  groups: Map<string, Entry<'groups'>>;
  roles: Map<string, Entry<'roles'>>;
  projects: Map<string, Project>;
  issueTypes: Map<string, Entry<'issueTypes'>>;
  statuses: Map<string, Entry<'statuses'>>;
  priorities: Set<string>;
  linkTypes: Map<string, Entry<'linkTypes'>>;
  sprints: Map<string, Entry<'sprints'>>;
  boards: Map<string, Entry<'boards'>>;
  filters: Map<string, Entry<'filters'>>;
  fields: Map<string, Entry<'fields'>>;
  issues: Map<string, Issue>;
  /** Former keys too. */
  issueIdsByKey: Map<string, string>;
  links: Map<string, Link>;
  blockedProjectIds: Set<string>;
  lastIssueId: number;
}

/** Computes once for each moment of a site. Not for a site that is still being changed. */
export function perSite<Value>(compute: (site: Site) => Value): (site: Site) => Value {
  const known = new WeakMap<Site, Value>();
  return (site) => {
    const value = known.get(site) ?? compute(site);
    known.set(site, value);
    return value;
  };
}

/** For what a valid site always holds. */
export function held<Value>(map: Map<string, Value>, key: string | number): Value {
  const value = map.get(String(key));
  if (value === undefined) throw new Error(`The site has lost "${key}".`);
  return value;
}

function indexBy<Item>(
  items: Iterable<Item>,
  keysOf: (item: Item) => (string | undefined)[],
): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      if (key === undefined) continue;
      if (!index.get(key)?.push(item)) index.set(key, [item]);
    }
  }
  return index;
}

const childIndex = perSite((site) => indexBy(site.issues.values(), (issue) => [issue.parentId]));
const linkIndex = perSite((site) => indexBy(site.links.values(), (link) => [link.fromId, link.toId]));

const projectIndex = perSite((site) => {
  const index = indexBy(site.issues.values(), (issue) => [issue.projectId]);
  return new Map(
    [...index].map(([id, issues]) => [id, issues.map(({ id, key }) => ({ id, number: numberIn(key) }))]),
  );
});

/** The id of each issue of a project, with the number in its key. */
export const numbersIn = (site: Site, projectId: string): { id: string; number: number }[] =>
  projectIndex(site).get(projectId) ?? [];
export const childrenOf = (site: Site, id: string): Issue[] => childIndex(site).get(id) ?? [];
export const linksOf = (site: Site, id: string): Link[] => linkIndex(site).get(id) ?? [];
export const projectOf = (site: Site, issue: Issue): Project => held(site.projects, issue.projectId);
export const isSubtask = (site: Site, issue: Issue): boolean => held(site.issueTypes, issue.type).level < 0;
export const isDone = (site: Site, issue: { status: string }): boolean =>
  held(site.statuses, issue.status).category === 'done';
export const isLive = (project: Project): boolean => (project.state ?? 'live') === 'live';
export const isActive = (user: User): boolean => user.active !== false && !user.closed;
export const projectKeyIn = (key: string): string => key.slice(0, key.lastIndexOf('-'));
export const numberIn = (key: string): number => Number(key.slice(key.lastIndexOf('-') + 1));

export function findIssue(site: Site, idOrKey: string): Issue | undefined {
  return site.issues.get(site.issueIdsByKey.get(idOrKey.toUpperCase()) ?? idOrKey);
}

export function findProject(site: Site, idOrKey: string): Project | undefined {
  const key = idOrKey.toUpperCase();
  return site.projects.get(idOrKey) ?? [...site.projects.values()].find((project) => project.key === key);
}

/** A numeric id for what a site file knows by name only; the same after any change or restart. */
export function idFor(...names: string[]): string {
  const text = names.join('\n');
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return String(10_000 + (hash >>> 2));
}
