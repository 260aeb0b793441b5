import { DAY, HOUR } from '../contract/time';
import { lengthOf } from './bulk-writes';
import { selectAll } from './paged-reads';
import { marks, select } from './sql';
import { toUse, type Use, type UseRow } from './storage-use';

/** About what the ids, numbers and index entries of a stored row take. */
export const ROW_BYTES = 200;
export const BASELINE_ROW_BYTES = 100;
const GENERATED_ROW_BYTES = 100;

export interface UnmeasuredLens {
  id: string;
  ownerId: string;
  seq: number;
}

/**
 * The lenses whose charges may be out of date, on the whole site or among those that concern one person. Upkeep
 * shrinks a lens without a trace, so for a person a measurement also lapses after an hour.
 */
export function readUnmeasured(accountId?: string): Promise<UnmeasuredLens[]> {
  const theirs = 'l.owner_id = ? OR l.id IN (SELECT lens_id FROM storage_use WHERE account_id = ?)';
  return selectAll<UnmeasuredLens>({
    columns: 'l.id, l.owner_id AS ownerId, l.applied_seq AS seq',
    rowBytes: 220,
    from: `lenses l LEFT JOIN lens_runs r ON r.lens_id = l.id LEFT JOIN (
      SELECT lens_id, MIN(measured_at) AS at, MIN(measured_seq) AS seq FROM storage_use GROUP BY lens_id) u ON u.lens_id = l.id`,
    where: `l.state <> 'purged' AND (${accountId ? theirs : '1 = 1'})
      AND (u.at IS NULL OR u.seq <> l.applied_seq OR u.at < r.finished_at OR u.at < ?)`,
    params: accountId ? [accountId, accountId, Date.now() - HOUR] : [Date.now() - 7 * DAY],
    key: 'l.id',
    rows: 5_000,
  });
}

/**
 * What each of a few lenses holds now. Cached issues are shared by all lenses, and are not counted. A generator's results
 * may hold hidden issues, so they count only in whole thousands, and not by their exact bytes.
 */
export async function measureLenses(lensIds: readonly string[]): Promise<Map<string, Use>> {
  const among = (column: string): string => `${column} IN (${marks(lensIds)})`;
  const part = (
    table: string,
    { rows = '0', queries = '0', views = '0', id = 'lens_id', only = '1 = 1' } = {},
  ): string =>
    `SELECT ${id} AS lens_id, SUM(${rows}) AS r, SUM(${queries}) AS q, SUM(${views}) AS v,
       SUM(${lengthOf(table)} + ${ROW_BYTES}) AS b FROM ${table} WHERE ${among(id)} AND ${only} GROUP BY ${id}`;
  const generated = 'FLOOR(COUNT(*) / 1000) * 1000';
  const query = [
    part('lenses', { id: 'id' }),
    part('lens_rows', {
      rows: "kind <> 'removed'",
      queries: `IF(kind = 'generator', INSTR(detail, '"jql":') > 0, 0)`,
    }),
    part('lens_views', { views: 'LENGTH(config)' }),
    part('lens_blobs', {
      only: `id IN (SELECT blob_id FROM lens_changes WHERE ${among('lens_id')} AND blob_id IS NOT NULL
        UNION SELECT snapshot_id FROM lenses WHERE ${among('id')} AND snapshot_id IS NOT NULL)`,
    }),
    ...['lens_changes', 'lens_people', 'lens_permissions', 'lens_plans'].map((table) => part(table)),
    `SELECT lens_id, 0, 0, 0, COUNT(*) * ${BASELINE_ROW_BYTES} FROM baseline_dates
     WHERE ${among('lens_id')} GROUP BY lens_id`,
    `SELECT lens_id, ${generated}, 0, 0, ${generated} * ${GENERATED_ROW_BYTES} FROM generated_issues
     WHERE ${among('lens_id')} GROUP BY lens_id`,
  ].join(' UNION ALL ');
  const rows = await select<UseRow & { lens_id: string }>(
    `SELECT lens_id, SUM(r) AS row_count, SUM(q) AS query_count, SUM(v) AS view_bytes, SUM(b) AS total_bytes
     FROM (${query}) parts GROUP BY lens_id`,
    ...query
      .split(among(''))
      .slice(1)
      .flatMap(() => lensIds),
  );
  return new Map(rows.map((row) => [row.lens_id, toUse(row)]));
}
