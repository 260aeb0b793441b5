import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { z } from 'zod';

export const RESOLUTIONS = ['Done', "Won't Do", 'Duplicate', 'Cannot Reproduce'] as const;
export const LIST_FIELD_TYPES = ['labels', 'users', 'multiselect', 'checkboxes'];
export const PRODUCT_FIELD_TYPES = [
  ...(['targetStart', 'targetEnd', 'sla', 'requestType', 'approvals', 'satisfaction'] as const),
  ...(['assets', 'interval', 'timeInStatus'] as const),
] as const;

const name = z.string().min(1);
const names = z.array(name).optional();
const numericId = z.string().regex(/^[1-9]\d{0,14}$/, 'must be a number in a string, such as "10002"');
const projectKey = z.string().regex(/^[A-Z][A-Z0-9_]*$/, 'must be a project key, such as "APP"');
const issueKey = z.string().regex(/^[A-Z][A-Z0-9_]*-\d{1,15}$/, 'must be an issue key, such as "APP-2"');
const time = z.string().refine((text) => !Number.isNaN(Date.parse(text)), 'must be an ISO date or time');
const day = z.iso.date('must be a date, such as "2026-01-05"');
const count = z.number().int().nonnegative();
const record = z.record(z.string(), z.unknown());
const holders = z.array(
  z
    .string()
    .regex(
      /^(reporter|assignee|(user|group|role):.+)$/,
      'must be user:ID, group:ID, role:ID, reporter or assignee',
    ),
);

export const entrySchemas = {
  users: z.object({
    id: name,
    name: name.optional(),
    groups: names,
    admin: z.boolean().optional(),
    active: z.boolean().optional(),
    closed: z.boolean().optional(),
    browseUsers: z.boolean().optional(),
    locale: name.optional(),
    updated: time.optional(),
  }),
  groups: z.object({ id: name, name }),
  roles: z.object({ id: numericId, name }),
  projects: z.object({
    id: numericId,
    key: projectKey,
    name: name.optional(),
    browse: holders.optional(),
    edit: holders.optional(),
    link: holders.optional(),
    schedule: holders.optional(),
    admins: holders.optional(),
    roles: z.record(numericId, holders).optional(),
    securityLevels: z.record(name, holders).optional(),
    teamManaged: z.boolean().optional(),
    state: z.enum(['live', 'archived', 'trashed']).optional(),
    issueTypes: names,
    statuses: names,
    components: names,
    versions: names,
    releasedVersions: names,
    releaseDates: z.record(name, day).optional(),
    lastIssueNumber: count.optional(),
  }),
  issueTypes: z.object({ name, level: z.number().int().min(-1) }),
  statuses: z.object({
    name,
    category: z.enum(['new', 'indeterminate', 'done']),
    renamedTo: name.optional(),
  }),
  linkTypes: z.object({ name, outward: name, inward: name }),
  sprints: z.object({
    id: count,
    name,
    state: z.enum(['future', 'active', 'closed']),
    start: time.optional(),
    end: time.optional(),
    board: count.optional(),
  }),
  boards: z.object({ id: count, name, type: z.enum(['scrum', 'kanban']), projectId: numericId }),
  filters: z.object({ id: numericId, name, jql: z.string(), owner: name, sharedWith: holders.optional() }),
  fields: z.object({
    id: z.string().regex(/^customfield_\d+$/, 'must look like "customfield_10100"'),
    name,
    type: z.enum([
      ...(['text', 'paragraph', 'url', 'number', 'date', 'datetime', 'labels', 'user', 'users'] as const),
      ...(['select', 'radio', 'multiselect', 'checkboxes', 'other'] as const),
      ...PRODUCT_FIELD_TYPES,
    ]),
    searchable: z.boolean().optional(),
    options: names,
    projectId: numericId.optional(),
  }),
  issues: z.object({
    id: numericId,
    key: issueKey,
    type: name,
    summary: z.string(),
    status: name,
    parent: issueKey.optional(),
    priority: name.optional(),
    assignee: name.optional(),
    reporter: name.optional(),
    security: name.optional(),
    restrictedTo: z.array(numericId).optional(),
    description: z.string().optional(),
    resolution: z.enum(RESOLUTIONS).optional(),
    labels: names,
    components: names,
    fixVersions: names,
    versions: names,
    sprints: z.array(count).optional(),
    points: z.number().optional(),
    originalEstimate: count.optional(),
    remainingEstimate: count.optional(),
    timeSpent: count.optional(),
    rank: name.optional(),
    start: day.optional(),
    due: day.optional(),
    created: time.optional(),
    updated: time.optional(),
    resolved: time.optional(),
    custom: z
      .record(name, z.union([z.string(), z.number(), z.array(z.string()), record, z.array(record)]))
      .optional(),
    formerKeys: z.array(issueKey).optional(),
  }),
  links: z.object({ type: name, from: issueKey, to: issueKey }),
};

export type ListName = keyof typeof entrySchemas;
export type Entry<List extends ListName> = z.infer<(typeof entrySchemas)[List]>;

export function withoutNulls(entry: unknown): unknown {
  if (typeof entry !== 'object' || entry === null || !Object.values(entry).includes(null)) return entry;
  return Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== null));
}

const list = <Schema extends z.ZodType>(entry: Schema): z.ZodOptional<z.ZodType<z.infer<Schema>[]>> =>
  z.array(z.preprocess(withoutNulls, entry)).optional();

export const SiteFile = z.object({
  users: list(entrySchemas.users),
  groups: list(entrySchemas.groups),
  roles: list(entrySchemas.roles),
  projects: list(entrySchemas.projects),
  issueTypes: list(entrySchemas.issueTypes),
  statuses: list(entrySchemas.statuses),
  priorities: names,
  linkTypes: list(entrySchemas.linkTypes),
  sprints: list(entrySchemas.sprints),
  boards: list(entrySchemas.boards),
  filters: list(entrySchemas.filters),
  fields: list(entrySchemas.fields),
  issues: list(entrySchemas.issues),
  links: list(entrySchemas.links),
  blockedProjects: z.array(projectKey).optional(),
  lastIssueId: count.optional(),
});
export type SiteFile = z.infer<typeof SiteFile>;

/** A site file or a change that cannot be used. The message names the entry and the cause. */
export class SiteError extends Error {}

export function parseOrExplain<Value>(schema: z.ZodType<Value>, input: unknown, subject: string): Value {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const { issues } = result.error;
  const causes = issues
    .slice(0, 5)
    .map(({ path, message }) => (path.length ? `${z.core.toDotPath(path)}: ${message}` : message));
  if (issues.length > causes.length) causes.push(`and ${issues.length - causes.length} more`);
  throw new SiteError(`${subject} is not valid. ${causes.join('; ')}`);
}

export const parseSiteFile = (input: unknown): SiteFile => parseOrExplain(SiteFile, input, 'The site');

export function readSiteFile(path: string): SiteFile {
  let json: unknown;
  try {
    const bytes = readFileSync(path);
    const gzipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
    json = JSON.parse(new TextDecoder().decode(gzipped ? gunzipSync(bytes) : bytes));
  } catch (cause) {
    throw new SiteError(`The site file ${path} cannot be read: ${(cause as Error).message}`, { cause });
  }
  return parseOrExplain(SiteFile, json, `The site file ${path}`);
}
