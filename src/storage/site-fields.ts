import type { FieldInfo } from '../contract/fields';
import { DAY } from '../contract/time';
import { selectAll, selectByKeys } from './paged-reads';
import { insertMany, marks, write } from './sql';

/** A field that no lens has shown for this long is no longer fetched. */
export const FIELD_KEPT_MS = 30 * DAY;

/** The row that holds the standard fields. No field can have this id. */
const STANDARD = '*';
const ROWS_PER_READ = 150;

/** What the cache must know of a field beyond what people are told. */
export interface SiteField extends FieldInfo {
  /** Of a field that belongs to one team-managed project. */
  projectId?: string;
  /** What JQL calls it, if a search can tell which issues have a value. Absent from what release 1.0.0 stored. */
  clause: string | null;
  /** It comes with every fetch. */
  planning?: boolean;
  /** For a value that Jira sends in a form of its own. */
  format?: 'ratio' | 'interval' | 'time-in-status' | 'sla' | 'request-type' | 'approvals' | 'rating';
  /** The Jira fields that it reads, which may be of projects that a reader cannot see. */
  reads?: string[];
  /** For Time in Status, by id. */
  statusNames?: Record<string, string>;
}

/** Jira's system fields and the site's planning fields, as the app is told of them. */
export interface StandardFields {
  at: number;
  fields: SiteField[];
}

export interface StoredFields {
  standard?: StandardFields;
  /** Those that some lens uses. */
  used: Map<string, SiteField & { usedAt: number }>;
}

const inUse = (): {
  columns: string;
  rowBytes: number;
  from: string;
  where: string;
  params: number[];
  key: string;
} => ({
  columns: 'id, used_at',
  rowBytes: 160,
  from: 'site_fields',
  where: 'used_at > ?',
  params: [Date.now() - FIELD_KEPT_MS],
  key: 'id',
});

export async function readSiteFields(ids: readonly string[], withStandard = true): Promise<StoredFields> {
  const rows = await selectByKeys<{ id: string; info: string; used_at: string }>(
    { ...inUse(), json: ['info'], rows: ROWS_PER_READ },
    [...new Set([...ids, ...(withStandard ? [STANDARD] : [])])],
  );
  const stored: StoredFields = { used: new Map() };
  for (const { id, info, used_at } of rows) {
    if (id === STANDARD) stored.standard = JSON.parse(info) as StandardFields;
    else stored.used.set(id, { ...(JSON.parse(info) as SiteField), usedAt: Number(used_at) });
  }
  return stored;
}

export async function readUsedFieldIds(): Promise<string[]> {
  const rows = await selectAll<{ id: string }>({ ...inUse(), rows: 10_000 });
  return rows.map(({ id }) => id).filter((id) => id !== STANDARD);
}

const INSERT = 'INSERT INTO site_fields (id, info, used_at)';

/** Does not count as a use of a field that is known already. */
export async function writeSiteFields(fields: readonly SiteField[]): Promise<void> {
  const rows = fields.map((field) => [field.id, JSON.stringify(field), Date.now()]);
  await insertMany(INSERT, rows, 'ON DUPLICATE KEY UPDATE info = VALUES(info)');
}

export const writeStandardFields = (standard: StandardFields): Promise<void> =>
  insertMany(
    INSERT,
    [[STANDARD, JSON.stringify(standard), standard.at]],
    'ON DUPLICATE KEY UPDATE info = VALUES(info), used_at = VALUES(used_at)',
  );

export async function markFieldsUsed(ids: readonly string[]): Promise<void> {
  if (ids.length > 0)
    await write(`UPDATE site_fields SET used_at = ? WHERE id IN (${marks(ids)})`, Date.now(), ...ids);
}
