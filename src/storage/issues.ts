import type { PackedIssue, PackedValue } from '../contract/issues';
import { digest } from './digest';
import { inSlices, insertMany, marks, select, unlessOlder } from './sql';

export interface IssueLink {
  typeId: string;
  direction: 'outward' | 'inward';
  issueId: string;
}

/** An issue as Jira gave it. Other issues appear only as ids, and only outside `fields`. */
export interface IssueRecord extends PackedIssue {
  projectId: string;
  parentId: string | null;
  links: IssueLink[];
  /** It has a security level or a restriction, so only reading it as the viewer proves that they may see it. */
  secured: boolean;
  /** What Jira's permissions depend on. When it changes, cached decisions about the issue are void. */
  access: unknown[];
  updatedAt: number;
}

const IDS_PER_READ = 20_000;

const padded = (ms: number): string => String(Math.max(0, ms)).padStart(14, '0');

const IF_ALTERED = (columns: string[], column: string): string =>
  `IF(${columns.map((name) => `${name} <=> VALUES(${name})`).join(' AND ')}, ${column}, VALUES(changed_at))`;

const CONTENT = [
  'state',
  'issue_key',
  'project_id',
  'parent_id',
  'links',
  'fields',
  'secured',
  'access_hash',
];

/**
 * A version is Jira's `updated`, then the time of the fetch, since some changes leave `updated` alone. An older
 * version never overwrites a newer one.
 */
export async function writeIssues(issues: readonly IssueRecord[], fetchedAt: number): Promise<void> {
  const rows = issues
    .toSorted((a, b) => Number(a.id) - Number(b.id))
    .map((issue) => [
      ...[issue.id, 'cached', issue.key, issue.projectId, issue.parentId],
      ...[
        JSON.stringify(issue.links),
        JSON.stringify(issue.fields),
        Number(issue.secured),
        digest(issue.access),
      ],
      ...[0, Date.now(), padded(issue.updatedAt) + padded(fetchedAt)],
    ]);
  await insertMany(
    `INSERT INTO issues (id, ${CONTENT.join(', ')}, access_at, changed_at, version)`,
    rows,
    unlessOlder('version', CONTENT, {
      access_at: IF_ALTERED(['access_hash'], 'access_at'),
      changed_at: IF_ALTERED(['issue_key', 'parent_id', 'links', 'fields'], 'changed_at'),
    }),
  );
}

/** The cached ones among `ids`, each with the time when its access last changed. */
export async function readIssues(ids: readonly string[]): Promise<(PackedIssue & { accessAt: number })[]> {
  const rows = await inSlices(ids, (slice) =>
    select<{ id: string; issue_key: string; fields: string; access_at: string }>(
      `SELECT id, issue_key, fields, access_at FROM issues WHERE id IN (${marks(slice)}) AND fields IS NOT NULL`,
      ...slice.map(Number),
    ),
  );
  return rows.map((row) => ({
    id: String(row.id),
    key: row.issue_key,
    fields: JSON.parse(row.fields) as Record<string, PackedValue>,
    accessAt: Number(row.access_at),
  }));
}

/** Every row that meets `condition`, in pages that fit Forge's answer. */
export async function scanIssues<Row extends { id: string }>(
  columns: string,
  condition: string,
  ...params: (string | number)[]
): Promise<Row[]> {
  let rows: Row[] = [];
  for (;;) {
    // `id + 0` keeps the engine on the condition's index instead of walking the primary key.
    const page = await select<Row>(
      `SELECT ${columns} FROM issues WHERE ${condition} AND id + 0 > ? ORDER BY id + 0 LIMIT ${IDS_PER_READ}`,
      ...[...params, Number(rows.at(-1)?.id ?? 0)],
    );
    rows = rows.concat(page);
    if (page.length < IDS_PER_READ) return rows;
  }
}

export async function readIdsChangedSince(since: number): Promise<string[]> {
  return (await scanIssues('id', 'changed_at >= ?', since)).map(({ id }) => String(id));
}
