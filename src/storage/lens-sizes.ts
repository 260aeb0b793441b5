import { HOUR } from '../contract/time';
import { lengthOf } from './bulk-writes';
import { selectAll } from './paged-reads';
import { marks, select } from './sql';
import { toUse, type Use, type UseRow } from './storage-use';

/** About what the ids, numbers and index entries of a stored row take. */
export const ROW_BYTES = 200;
const HOLDING_BYTES = 80;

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
    params: accountId ? [accountId, accountId, Date.now() - HOUR] : [Date.now() - 7 * 24 * HOUR],
    key: 'l.id',
    rows: 5_000,
  });
}

/** What each of a few lenses holds now. Cached issues are shared by all lenses, and are not counted. */
export async function measureLenses(lensIds: readonly string[]): Promise<Map<string, Use>> {
  const part = (
    table: string,
    { rows = '0', queries = '0', views = '0', each = ROW_BYTES, id = 'lens_id' } = {},
  ): string =>
    `SELECT ${id} AS lens_id, SUM(${rows}) AS r, SUM(${queries}) AS q, SUM(${views}) AS v,
       SUM(${lengthOf(table)} + ${each}) AS b FROM ${table} WHERE ${id} IN (${marks(lensIds)}) GROUP BY ${id}`;
  const parts = [
    part('lenses', { id: 'id' }),
    part('lens_rows', {
      rows: "kind <> 'removed'",
      queries: `IF(kind = 'generator', INSTR(detail, '"jql":') > 0, 0)`,
    }),
    part('generated_issues', { rows: '1', each: HOLDING_BYTES }),
    part('lens_views', { views: 'LENGTH(config)' }),
    ...['lens_changes', 'lens_blobs', 'lens_people', 'lens_permissions', 'lens_runs'].map((table) =>
      part(table),
    ),
  ];
  const rows = await select<UseRow & { lens_id: string }>(
    `SELECT lens_id, SUM(r) AS row_count, SUM(q) AS query_count, SUM(v) AS view_bytes, SUM(b) AS total_bytes
     FROM (${parts.join(' UNION ALL ')}) parts GROUP BY lens_id`,
    ...parts.flatMap(() => lensIds),
  );
  return new Map(rows.map((row) => [row.lens_id, toUse(row)]));
}
