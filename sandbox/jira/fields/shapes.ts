import type { Entry } from '../site-file';
import { held, idFor, isActive, type Project, type Site, type User } from '../site/site';
import { APP_ACCOUNT } from '../site/viewer';

export type Json = Record<string, unknown>;

export const ORIGIN = 'https://sandbox.invalid';
export const api = (path: string): string => `${ORIGIN}/rest/api/3/${path}`;

const asset = (kind: string, name: string): string => `/jira-assets/${kind}/${encodeURIComponent(name)}.svg`;
const avatars = (url: string): Json => ({ '16x16': url, '24x24': url, '32x32': url, '48x48': url });

export const displayName = (user: User): string => (user.closed ? 'Former user' : (user.name ?? user.id));
export const avatarUrl = (user: User): string => asset('user', user.id);
export const typeIconUrl = (type: string): string => asset('type', idFor('type', type));
export const priorityId = (site: Site, name: string): string =>
  String([...site.priorities].indexOf(name) + 1);

export const CATEGORIES = {
  new: { id: 2, key: 'new', name: 'To Do', colorName: 'blue-gray' },
  indeterminate: { id: 4, key: 'indeterminate', name: 'In Progress', colorName: 'yellow' },
  done: { id: 3, key: 'done', name: 'Done', colorName: 'green' },
};
export type Category = keyof typeof CATEGORIES;

export const userShape = (user: User): Json => ({
  self: api(`user?accountId=${encodeURIComponent(user.id)}`),
  accountId: user.id,
  accountType: user === APP_ACCOUNT ? 'app' : 'atlassian',
  avatarUrls: avatars(avatarUrl(user)),
  displayName: displayName(user),
  active: isActive(user),
  timeZone: 'UTC',
});

export const projectShape = (project: Project): Json => ({
  self: api(`project/${project.id}`),
  id: project.id,
  key: project.key,
  name: project.name ?? project.key,
  projectTypeKey: 'software',
  simplified: project.teamManaged ?? false,
  avatarUrls: avatars(asset('project', project.id)),
});

export function typeShape(site: Site, name: string): Json {
  const id = idFor('type', name);
  const { level } = held(site.issueTypes, name);
  const iconUrl = typeIconUrl(name);
  return { self: api(`issuetype/${id}`), id, name, iconUrl, subtask: level < 0, hierarchyLevel: level };
}

export const categoryShape = (category: Category): Json => ({
  self: api(`statuscategory/${CATEGORIES[category].id}`),
  ...CATEGORIES[category],
});

export function statusShape(site: Site, name: string): Json {
  const id = idFor('status', name);
  const { category, renamedTo = name } = held(site.statuses, name);
  const statusCategory = categoryShape(category);
  return { self: api(`status/${id}`), id, name: renamedTo, description: '', statusCategory };
}

export function priorityShape(site: Site, name: string): Json {
  const id = priorityId(site, name);
  return { self: api(`priority/${id}`), id, name, iconUrl: asset('priority', id) };
}

export function linkTypeShape(type: Entry<'linkTypes'>): Json {
  const id = idFor('link', type.name);
  return { self: api(`issueLinkType/${id}`), id, ...type };
}

export function sprintShape({ id, name, state, start, end }: Entry<'sprints'>): Json {
  const startDate = start && new Date(start).toISOString();
  const endDate = end && new Date(end).toISOString();
  return { id, name, state, startDate, endDate, completeDate: state === 'closed' ? endDate : undefined };
}

function inlineShape(part: string): Json {
  const [, url] = /^\[(\S+)\|smart-link\]$/.exec(part) ?? [];
  if (url) return { type: 'inlineCard', attrs: { url } };
  const [, day] = /^\{date:([\d-]{10})\}$/.exec(part) ?? [];
  return day ? { type: 'date', attrs: { timestamp: String(Date.parse(day)) } } : { type: 'text', text: part };
}

const INLINE = /(\[\S+\|smart-link\]|\{date:[\d-]{10}\})/;

/** Text as an Atlassian document, a paragraph a line. `[URL|smart-link]` is a link card and `{date:DAY}` a date. */
export const documentShape = (text: string): Json => ({
  type: 'doc',
  version: 1,
  content: text
    .split('\n')
    .map((line) => ({ type: 'paragraph', content: line.split(INLINE).filter(Boolean).map(inlineShape) })),
});
