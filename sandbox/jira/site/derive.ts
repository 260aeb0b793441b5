import { type Entry, LIST_FIELD_TYPES, PRODUCT_FIELD_TYPES, SiteError, type SiteFile } from '../site-file';
import { findProject, held, type Issue, numberIn, type Project, type Site } from './site';

const LINK_TYPES: Entry<'linkTypes'>[] = [
  { name: 'Blocks', outward: 'blocks', inward: 'is blocked by' },
  { name: 'Cloners', outward: 'clones', inward: 'is cloned by' },
  { name: 'Duplicate', outward: 'duplicates', inward: 'is duplicated by' },
  { name: 'Relates', outward: 'relates to', inward: 'relates to' },
];

function guessType(name: string): Entry<'issueTypes'> {
  if (/^sub-?task$/i.test(name)) return { name, level: -1 };
  return { name, level: ['epic', 'initiative'].indexOf(name.toLowerCase()) + 1 };
}

function guessStatus(name: string): Entry<'statuses'> {
  if (/^(done|closed|resolved|complete|cancel|released|won.t)/i.test(name)) return { name, category: 'done' };
  return { name, category: /^(to ?do|(re)?open|new|backlog|selected)/i.test(name) ? 'new' : 'indeterminate' };
}

/** What a new Jira site comes with, for a file that leaves the list out. */
export const builtIn = {
  issueTypes: ['Epic', 'Story', 'Task', 'Bug', 'Sub-task'].map(guessType),
  statuses: ['To Do', 'In Progress', 'Done'].map(guessStatus),
  priorities: ['Highest', 'High', 'Medium', 'Low', 'Lowest'],
  linkTypes: LINK_TYPES,
} satisfies SiteFile;

function ensure<Value>(map: Map<string, Value>, key: string | undefined, make: (key: string) => Value): void {
  if (key !== undefined && !map.has(key)) map.set(key, make(key));
}

export function deriveProject(site: Site, key: string): Project {
  const known = findProject(site, key);
  if (known) return known;
  const id = String(Math.max(9_999, ...[...site.projects.keys()].map(Number)) + 1);
  site.projects.set(id, { id, key });
  return { id, key };
}

export function deriveLinkType(site: Site, type: string): void {
  const usual = LINK_TYPES.find(({ name }) => name === type);
  ensure(site.linkTypes, type, (name) => usual ?? { name, outward: name, inward: `${name} (inward)` });
}

/** Declares the groups, roles, types and statuses that people and projects name. */
export function deriveFromLists(site: Site): void {
  const group = (id: string): void => ensure(site.groups, id, () => ({ id, name: id }));
  for (const user of site.users.values()) user.groups?.forEach(group);
  for (const project of site.projects.values()) {
    for (const [id, holders] of Object.entries(project.roles ?? {})) {
      ensure(site.roles, id, () => ({ id, name: `Role ${id}` }));
      for (const holder of holders) if (holder.startsWith('group:')) group(holder.slice('group:'.length));
    }
    for (const type of project.issueTypes ?? []) ensure(site.issueTypes, type, guessType);
    for (const status of project.statuses ?? []) ensure(site.statuses, status, guessStatus);
  }
}

function including(list: string[] | undefined, names: string[] = []): string[] | undefined {
  return names.every((name) => list?.includes(name)) ? list : [...new Set([...(list ?? []), ...names])];
}

function deriveCustomValues(site: Site, issue: Issue): void {
  for (const [fieldId, value] of Object.entries(issue.custom ?? {})) {
    const field = site.fields.get(fieldId);
    if (!field)
      throw new SiteError(`${issue.key} has a value for ${fieldId}, which is not among the fields.`);
    if (PRODUCT_FIELD_TYPES.some((type) => type === field.type)) continue;
    const values = [value].flat().map(String);
    const fits =
      [value].flat().every((item) => typeof item !== 'object') &&
      LIST_FIELD_TYPES.includes(field.type) === Array.isArray(value) &&
      (field.type === 'number') === (typeof value === 'number') &&
      !(field.type.startsWith('date') && Number.isNaN(Date.parse(values.join())));
    if (!fits) throw new SiteError(`${issue.key} has a value that does not fit ${fieldId} (${field.type}).`);
    if (field.type.startsWith('user')) for (const id of values) ensure(site.users, id, () => ({ id }));
    if (['select', 'radio', 'multiselect', 'checkboxes'].includes(field.type)) {
      site.fields.set(fieldId, { ...field, options: including(field.options, values) });
    }
  }
}

/** Declares whatever an issue names. An undeclared security level admits nobody. */
export function deriveFromIssue(site: Site, issue: Issue): void {
  ensure(site.issueTypes, issue.type, guessType);
  ensure(site.statuses, issue.status, guessStatus);
  if (issue.priority) site.priorities.add(issue.priority);
  for (const person of [issue.assignee, issue.reporter]) ensure(site.users, person, (id) => ({ id }));
  for (const id of issue.sprints ?? []) {
    ensure(site.sprints, String(id), () => ({ id, name: `Sprint ${id}`, state: 'active' as const }));
  }
  deriveCustomValues(site, issue);
  const project = held(site.projects, issue.projectId);
  const { securityLevels } = project;
  site.projects.set(project.id, {
    ...project,
    components: including(project.components, issue.components),
    versions: including(including(project.versions, issue.fixVersions), issue.versions),
    securityLevels: issue.security ? { [issue.security]: [], ...securityLevels } : securityLevels,
    lastIssueNumber: Math.max(project.lastIssueNumber ?? 0, numberIn(issue.key)),
  });
  site.lastIssueId = Math.max(site.lastIssueId, Number(issue.id));
}
