import type { z } from 'zod';
import type { Json } from '../fields/shapes';
import { JiraError, unsupported } from '../jira-error';
import type { SitePatch } from '../site/change-site';
import type { StaleIssues } from '../site/search-index';
import { findIssue, findProject, type Issue, type Project } from '../site/site';
import type { Seen } from '../site/viewer';
import type { Switches } from '../switches';

export interface Call extends Seen {
  now: number;
  switches: Switches;
  /** The values of the path's placeholders, in order. */
  params: string[];
  query: URLSearchParams;
  body: unknown;
  stale: StaleIssues;
  /** The ids that recent searches found, by the search, for their later pages. */
  searches: Map<string, string[]>;
  /** Changes the site as the caller, and gives it as they now find it. */
  write: (patch: SitePatch) => Seen;
}

export interface Answer {
  status?: number;
  body?: unknown;
  /** Issues, projects and other objects read: a point each. */
  objects?: number;
  /** Users, groups, roles and permissions read: two points each. */
  identities?: number;
}

export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** As the OpenAPI description writes it. */
  path: string;
  scopes: string[];
  /** The query parameters that it understands; any other is refused. */
  parameters: string[];
  answer: (call: Call) => Answer;
}

export const READ_WORK = ['read:jira-work'];
export const WRITE_WORK = ['write:jira-work'];
export const READ_USERS = ['read:jira-user'];

/** `route('GET label?startAt&maxResults', …)`. A path without a leading slash is under /rest/api/3. */
export function route(signature: string, scopes: string[], answer: Route['answer']): Route {
  const [method, path = '', ...parameters] = signature.split(/[ ?&]/);
  const whole = path.startsWith('/') ? path : `/rest/api/3/${path}`;
  return { method: method as Route['method'], path: whole, scopes, parameters, answer };
}

export function bodyOf<Body>(call: Call, schema: z.ZodType<Body>): Body {
  const parsed = schema.safeParse(call.body);
  if (parsed.success) return parsed.data;
  const causes = parsed.error.issues
    .slice(0, 3)
    .map(({ path, message }) => `${path.join('.') || 'body'}: ${message}`);
  throw new JiraError(400, [
    'Invalid request payload. Refer to the REST API documentation and try again.',
    ...causes,
  ]);
}

export function wholeNumber({ query }: Call, name: string, fallback: number): number {
  const text = query.get(name) ?? String(fallback);
  if (/^\d+$/.test(text)) return Number(text);
  throw new JiraError(400, `The parameter '${name}' must be a whole number, not '${text}'.`);
}

/** A parameter that is repeated, or separated by commas. */
export const listIn = ({ query }: Call, name: string): string[] =>
  query
    .getAll(name)
    .flatMap((value) => value.split(',').map((part) => part.trim()))
    .filter(Boolean);

export function expansions(call: Call, ...supported: string[]): string[] {
  const asked = listIn(call, 'expand');
  const unknown = asked.find((name) => !supported.includes(name));
  if (unknown) throw unsupported(`expand=${unknown} on this call`);
  return asked;
}

export interface Page<Item> {
  startAt: number;
  maxResults: number;
  total: number;
  isLast: boolean;
  values: Item[];
}

/** As in Jira, a page size above `most` is cut without a word. */
export function pageOf<Item>(call: Call, items: Item[], usual: number, most = usual): Page<Item> {
  const startAt = wholeNumber(call, 'startAt', 0);
  const maxResults = Math.min(wholeNumber(call, 'maxResults', usual), most);
  const values = items.slice(startAt, startAt + maxResults);
  return { startAt, maxResults, total: items.length, isLast: startAt + maxResults >= items.length, values };
}

export const listAnswer = (items: Json[]): Answer => ({ body: items, objects: items.length });
export const pageAnswer = (page: Page<unknown>): Answer => ({ body: page, objects: page.values.length });

export function visibleIssue({ site, viewer }: Seen, idOrKey = ''): Issue {
  const issue = findIssue(site, idOrKey);
  if (issue && viewer.sees(issue)) return issue;
  throw new JiraError(404, 'Issue does not exist or you do not have permission to see it.');
}

export function visibleProject({ site, viewer }: Seen, idOrKey = '', status = 404): Project {
  const project = findProject(site, idOrKey);
  if (project && (viewer.has('browse', project) || viewer.has('admins', project))) return project;
  throw new JiraError(
    status,
    `No project could be found with ${/^\d+$/.test(idOrKey) ? 'id' : 'key'} '${idOrKey}'.`,
  );
}

export const contains = (text: string, part: string | null): boolean =>
  text.toLowerCase().includes((part ?? '').toLowerCase());

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Jira's pickers answer in HTML, with the match in bold. */
export function highlight(text: string, part: string | null): string {
  const start = part ? text.toLowerCase().indexOf(part.toLowerCase()) : -1;
  if (!part || start < 0) return escapeHtml(text);
  const end = start + part.length;
  return `${escapeHtml(text.slice(0, start))}<b>${escapeHtml(text.slice(start, end))}</b>${escapeHtml(text.slice(end))}`;
}
