import type { PackedValue } from '../contract/issues';
import { digest } from './digest';
import { insertMany, inSlices, marks, type Param, select, unlessOlder } from './sql';

export interface IssueLink {
  typeId: string;
  direction: 'outward' | 'inward';
  /** How Jira words the link, such as "blocks". */
  label: string;
  issueId: string;
}

export interface Relations {
  parentId: string | null;
  links: IssueLink[];
}

export interface CachedIssue {
  id: string;
  key: string;
  /** Beyond the base fields, `null` marks one that was fetched and is empty. It never names another issue. */
  fields: Record<string, PackedValue | null>;
  /** Absent unless the app fetched them: a person is shown only the ties that they may see. */
  relations?: Relations;
}

export interface IssueRecord extends CachedIssue {
  projectId: string;
  /** Kept only to find the issues that a deletion may have taken along. */
  parentId: string | null;
  /** It has a security level or a restriction, so only reading it as the viewer proves that they may see it. */
  secured: boolean;
  /** What Jira's permissions depend on. When it changes, cached decisions about the issue are void. */
  access: unknown[];
  updatedAt: number;
}

const IDS_PER_READ = 20_000;
const CONTENT = ['state', 'issue_key', 'project_id', 'parent_id', 'fields', 'secured', 'access_hash'];

/** Jira's `updated`, then the time of the fetch, since some changes leave `updated` alone. */
export const versionPart = (ms: number): string => String(Math.max(0, ms)).padStart(14, '0');

const ifAltered = (same: string, column: string): string => `IF(${same}, ${column}, VALUES(changed_at))`;

/** An older version never overwrites a newer one, and nothing overwrites a tombstone. */
export async function writeIssues(issues: readonly IssueRecord[], fetchedAt: number): Promise<void> {
  const rows = issues
    .toSorted((a, b) => Number(a.id) - Number(b.id))
    .map(({ id, key, projectId, parentId, fields, secured, access, relations, updatedAt }): Param[] => [
      ...[id, 'cached', key, projectId, parentId, JSON.stringify(fields), Number(secured), digest(access)],
      ...[relations ? JSON.stringify(relations) : null, relations ? fetchedAt : 0],
      ...[0, Date.now(), versionPart(updatedAt) + versionPart(fetchedAt)],
    ]);
  const sameRelations = '(VALUES(relations) IS NULL OR relations <=> VALUES(relations))';
  const upsert = unlessOlder('version', CONTENT, {
    access_at: ifAltered('access_hash = VALUES(access_hash)', 'access_at'),
    changed_at: ifAltered(
      `issue_key <=> VALUES(issue_key) AND fields <=> VALUES(fields) AND ${sameRelations}`,
      'changed_at',
    ),
  });
  await insertMany(
    `INSERT INTO issues (id, ${CONTENT.join(', ')}, relations, relations_at, access_at, changed_at, version)`,
    rows,
    `${upsert}, relations = IF(VALUES(relations_at) > 0 AND VALUES(relations_at) >= relations_at, VALUES(relations), relations),
     relations_at = GREATEST(relations_at, VALUES(relations_at))`,
  );
}

/** Runs a SELECT of `columns` over those of `ids` that meet `condition`. */
export const selectIssues = <Row>(
  columns: string,
  ids: readonly string[],
  { condition = '1 = 1', params = [], size }: { condition?: string; params?: Param[]; size?: number } = {},
): Promise<Row[]> =>
  inSlices(
    ids,
    (slice) =>
      select<Row>(
        `SELECT ${columns} FROM issues WHERE id IN (${marks(slice)}) AND ${condition}`,
        ...slice.map(Number),
        ...params,
      ),
    size,
  );

export interface ReadOptions {
  withRelations?: boolean;
  /** How many fit one answer of Forge SQL. */
  size?: number;
}

/** The cached ones among `ids`, each with the time when its access last changed. */
export async function readIssues(
  ids: readonly string[],
  { withRelations, size }: ReadOptions = {},
): Promise<(CachedIssue & { accessAt: number })[]> {
  // This read is nearly all of an open's SQL time, and one column costs a sixth less than four. Only `fields` has spaces.
  const rows = await selectIssues<{ packed: string; relations?: string | null }>(
    `CONCAT_WS(' ', id, access_at, issue_key, fields) AS packed${withRelations ? ', relations' : ''}`,
    ids,
    { condition: 'fields IS NOT NULL', size },
  );
  return rows.map(({ packed, relations }) => {
    const [id = '', accessAt = '', key = ''] = packed.split(' ', 3);
    return {
      id,
      key,
      fields: JSON.parse(packed.slice(id.length + accessAt.length + key.length + 3)) as CachedIssue['fields'],
      relations: relations ? (JSON.parse(relations) as Relations) : undefined,
      accessAt: Number(accessAt),
    };
  });
}

export async function readRelations(ids: readonly string[]): Promise<Map<string, Relations>> {
  const rows = await selectIssues<{ id: string; relations: string }>('id, relations', ids, {
    condition: 'relations IS NOT NULL',
    size: 1_000,
  });
  return new Map(rows.map((row) => [String(row.id), JSON.parse(row.relations) as Relations]));
}

export interface Needs {
  fields: readonly string[];
  relations: boolean;
  /** Also those that Jira did not show the app last time. */
  unseen: boolean;
}

/** Those of `ids` that must be fetched for the cache to meet `needs`. Tombstones never are. */
export async function readIdsToFetch(
  ids: readonly string[],
  { fields, relations, unseen }: Needs,
): Promise<string[]> {
  const complete = [
    "state = 'cached'",
    ...fields.map(() => 'INSTR(fields, ?) > 0'),
    ...(relations ? ['relations IS NOT NULL'] : []),
  ];
  const rows = await selectIssues<{ id: string }>('id', ids, {
    condition: `(state IN ('deleted', 'blocked'${unseen ? '' : ", 'unseen'"}) OR (${complete.join(' AND ')}))`,
    params: fields.map((field) => `"${field}":`),
  });
  const settled = new Set(rows.map(({ id }) => String(id)));
  return ids.filter((id) => !settled.has(id));
}

/** Every row that meets `condition`, in pages that fit Forge's answer. */
export async function scanIssues<Row extends { id: string }>(
  columns: string,
  condition: string,
  ...params: Param[]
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

const idsOf = (rows: { id: string }[]): string[] => rows.map(({ id }) => String(id));

export const readIdsChangedSince = async (since: number): Promise<string[]> =>
  idsOf(await scanIssues('id', 'changed_at >= ?', since));

export const readIdsInProject = async (projectId: string): Promise<string[]> =>
  idsOf(await scanIssues('id', 'project_id = ?', Number(projectId)));

export const readChildIds = async (parentIds: readonly string[]): Promise<string[]> =>
  idsOf(
    await inSlices(parentIds, (slice) =>
      scanIssues('id', `parent_id IN (${marks(slice)})`, ...slice.map(Number)),
    ),
  );
