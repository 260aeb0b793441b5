import { z } from 'zod';
import { type Entry, entrySchemas, parseOrExplain, SiteError, withoutNulls } from '../site-file';
import { deriveFromIssue, deriveFromLists } from './derive';
import { blockProjects, checkProjects, identityOf, namedProject } from './load-site';
import { deleteIssues, issueEntry, namedIssue, putIssues, resolveLink, touch } from './put-issues';
import { findIssue, findProject, numberIn, type Site } from './site';
import { jiraTime } from './times';

const parts = z.array(z.record(z.string(), z.unknown())).optional();
const keys = z.array(z.string()).optional();
const links = z.array(entrySchemas.links.strict()).optional();

export const SitePatch = z.strictObject({
  users: parts,
  groups: parts,
  roles: parts,
  projects: parts,
  issueTypes: parts,
  statuses: parts,
  linkTypes: parts,
  sprints: parts,
  boards: parts,
  filters: parts,
  fields: parts,
  issues: parts,
  links,
  deleteIssues: keys,
  deleteLinks: links,
  deleteProjects: keys,
  blockedProjects: keys,
  silent: z.boolean().optional(),
});
export type SitePatch = z.infer<typeof SitePatch>;

const LISTS = [
  ...(['users', 'groups', 'roles', 'projects', 'issueTypes', 'statuses', 'linkTypes'] as const),
  ...(['sprints', 'boards', 'filters', 'fields'] as const),
];

function copyOf(site: Site): Site {
  const copies = Object.entries(site).map(([name, part]: [string, unknown]) => {
    if (part instanceof Map) return [name, new Map(part)];
    return [name, part instanceof Set ? new Set(part) : part];
  });
  return Object.fromEntries(copies) as Site;
}

function mergeLists(site: Site, patch: SitePatch, now: number): void {
  for (const list of LISTS) {
    const entries: Map<string, object> = site[list];
    const schema: z.ZodType<object> = entrySchemas[list].strict();
    patch[list]?.forEach((part, index) => {
      const byKey = list === 'projects' && !part.id && findProject(site, String(part.key));
      const old = byKey || entries.get(identityOf(part));
      const renamed = list === 'users' && old && 'name' in part ? { updated: jiraTime(now) } : {};
      const entry = parseOrExplain(
        schema,
        withoutNulls({ ...old, ...renamed, ...part }),
        `${list}[${index}]`,
      );
      entries.set(identityOf(entry), entry);
    });
  }
  checkProjects(site);
  deriveFromLists(site);
}

/** Issues follow their project's key, and keep declared whatever they name. */
function followLists(site: Site, now: number): void {
  const rekeyed: Entry<'issues'>[] = [];
  for (const issue of site.issues.values()) {
    deriveFromIssue(site, issue);
    const key = `${site.projects.get(issue.projectId)?.key}-${numberIn(issue.key)}`;
    if (key !== issue.key) rekeyed.push({ ...issueEntry(site, issue), key });
  }
  putIssues(site, rekeyed, now);
}

function mergeIssues(site: Site, patch: SitePatch): Entry<'issues'>[] {
  const schema = entrySchemas.issues.strict();
  const merged = new Map<string, Entry<'issues'>>();
  patch.issues?.forEach((part, index) => {
    const known = findIssue(site, identityOf({ id: part.id ?? part.key }));
    const old = merged.get(known?.id ?? String(part.id)) ?? (known && issueEntry(site, known));
    const custom = part.custom ? { custom: withoutNulls({ ...old?.custom, ...part.custom }) } : {};
    const found = known && !part.id ? { key: known.key } : {};
    const whole = withoutNulls({ ...old, ...part, ...custom, ...found });
    const entry = parseOrExplain(schema, whole, `issues[${index}]`);
    merged.set(entry.id, entry);
  });
  return [...merged.values()];
}

function changeLinks(site: Site, patch: SitePatch, now: number): void {
  for (const entry of patch.deleteLinks ?? []) {
    const [key, link] = resolveLink(site, entry);
    if (!site.links.delete(key)) {
      throw new SiteError(`There is no ${entry.type} link from ${entry.from} to ${entry.to}.`);
    }
    for (const id of [link.fromId, link.toId]) touch(site, id, now);
  }
  for (const entry of patch.links ?? []) {
    const [key, link] = resolveLink(site, entry);
    if (site.links.has(key)) continue;
    site.links.set(key, link);
    for (const id of [link.fromId, link.toId]) touch(site, id, now);
  }
}

function deleteProject(site: Site, key: string, now: number): void {
  const { id } = namedProject(site, key, 'deleteProjects');
  const ids = [...site.issues.values()].filter((issue) => issue.projectId === id).map((issue) => issue.id);
  deleteIssues(site, ids, now);
  site.projects.delete(id);
  site.blockedProjectIds.delete(id);
}

/** The site after a patch. Throws a `SiteError`, and `before` is never touched. */
export function changeSite(before: Site, patch: SitePatch, now: number): Site {
  const site = copyOf(before);
  if (LISTS.some((list) => patch[list])) mergeLists(site, patch, now);
  if (patch.projects || patch.fields) followLists(site, now);
  putIssues(site, mergeIssues(site, patch), now);
  changeLinks(site, patch, now);
  deleteIssues(site, patch.deleteIssues?.map((key) => namedIssue(site, key, 'deleteIssues').id) ?? [], now);
  for (const key of patch.deleteProjects ?? []) deleteProject(site, key, now);
  if (patch.blockedProjects) blockProjects(site, patch.blockedProjects);
  return site;
}
