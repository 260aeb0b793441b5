import { TRASH_DAYS } from '../contract/limits';
import { DAY, HOUR } from '../contract/time';
import { chunks } from '../core/batching/batches';
import { deleteWhere } from './bulk-writes';
import { LOG_KEPT_ENTRIES } from './change-log';
import { scanIssues } from './issues';
import { IS_REMOVAL } from './kept-removals';
import { LENS_COLUMNS, type LensRecord, toLens } from './lenses';
import { FIELD_KEPT_MS } from './site-fields';
import { marks, select, write } from './sql';

const ROWS_PER_DELETE = 5_000;
/** Longer than any invocation or late statement lives, so nothing younger is taken for abandoned. */
const IN_FLIGHT_MS = HOUR;
const LOG_KEPT_MS = 30 * DAY;
const AUDIT_KEPT_MS = 365 * DAY;

const LENS_TABLES = [
  'lens_changes',
  'lens_rows',
  'lens_blobs',
  'lens_people',
  'lens_views',
  'lens_permissions',
  'generated_issues',
  'hints',
  'lens_runs',
];

/** The lens's own row goes last, so an interrupted purge is found again. */
export async function deletePurgedLens(lensId: string): Promise<void> {
  const [purged] = await select("SELECT id FROM lenses WHERE id = ? AND state = 'purged'", lensId);
  if (!purged) return;
  for (const table of LENS_TABLES) await deleteWhere(table, 'lens_id = ?', lensId);
  await write('DELETE FROM lenses WHERE id = ?', lensId);
}

export async function deleteExpiredLenses(): Promise<void> {
  await write(
    `UPDATE lenses SET state = 'purged'
     WHERE (state = 'trashed' AND state_at < ?) OR (state = 'draft' AND state_at < ?)`,
    ...[Date.now() - TRASH_DAYS * DAY, Date.now() - IN_FLIGHT_MS],
  );
  const purged = await select<{ id: string }>("SELECT id FROM lenses WHERE state = 'purged' LIMIT 500");
  for (const { id } of purged) await deletePurgedLens(id);
}

/** Lenses whose log is ahead of their rows, because whoever committed last was cut off. */
export async function readLensesBehind(): Promise<LensRecord[]> {
  const rows = await select<LensRecord>(
    `SELECT ${LENS_COLUMNS} FROM lenses l
     WHERE EXISTS (SELECT 1 FROM lens_changes c WHERE c.lens_id = l.id AND c.seq = l.applied_seq + 1) LIMIT 100`,
  );
  return rows.map(toLens);
}

/** Drops old entries that both the rows and the snapshot hold, and the tombstones that those entries left. */
export async function trimLogs(): Promise<void> {
  const trims = await select<{ lens_id: string; seq: number }>(
    `SELECT c.lens_id, MAX(c.seq) AS seq FROM lens_changes c JOIN lenses l ON l.id = c.lens_id
     WHERE c.seq <= l.applied_seq AND (l.snapshot_id IS NULL OR c.seq <= l.snapshot_seq) AND c.created_at < ?
       AND (c.created_at < ? OR (c.seq + ${LOG_KEPT_ENTRIES} <= l.applied_seq AND NOT ${IS_REMOVAL}))
       AND EXISTS (SELECT 1 FROM lens_changes n WHERE n.lens_id = c.lens_id AND n.seq > c.seq AND n.created_at < ?)
     GROUP BY c.lens_id LIMIT 500`,
    ...[Date.now() - IN_FLIGHT_MS, Date.now() - LOG_KEPT_MS, Date.now() - IN_FLIGHT_MS],
  );
  for (const { lens_id: lensId, seq } of trims) {
    await deleteWhere('lens_rows', "lens_id = ? AND kind = 'removed' AND seq <= ?", lensId, seq);
    await deleteWhere(
      'lens_changes',
      `lens_id = ? AND seq <= ? AND (created_at < ? OR NOT ${IS_REMOVAL})`,
      ...[lensId, seq, Date.now() - LOG_KEPT_MS],
    );
  }
}

export async function deleteUnusedBlobs(): Promise<void> {
  const unused = await select<{ lens_id: string; id: string }>(
    `SELECT DISTINCT b.lens_id, b.id FROM lens_blobs b WHERE b.created_at < ?
       AND NOT EXISTS (SELECT 1 FROM lenses l WHERE l.id = b.lens_id AND l.snapshot_id = b.id)
       AND NOT EXISTS (SELECT 1 FROM lens_changes c WHERE c.lens_id = b.lens_id AND c.blob_id = b.id)
       AND NOT EXISTS (SELECT 1 FROM lens_runs r WHERE r.lens_id = b.lens_id AND b.id IN (r.result_id, r.draft_id))
     LIMIT 1000`,
    Date.now() - IN_FLIGHT_MS,
  );
  for (const blob of unused) await deleteWhere('lens_blobs', 'lens_id = ? AND id = ?', blob.lens_id, blob.id);
}

/**
 * The cache keeps only issues that some lens holds; one that returns to a lens is fetched again. It waits while a
 * paused run may still need what it has fetched. A deleted issue's tombstone stays for as long as an undo could name it.
 */
export async function deleteUnheldIssues(): Promise<void> {
  const [drafting] = await select(
    'SELECT 1 FROM lens_runs WHERE draft_id IS NOT NULL AND used_at > ? LIMIT 1',
    Date.now() - DAY,
  );
  const unheld = await scanIssues(
    'id',
    `state <> 'blocked' AND changed_at < IF(state = 'deleted', ?, ?)
     AND NOT EXISTS (SELECT 1 FROM lens_rows r WHERE r.issue_id = issues.id)
     AND NOT EXISTS (SELECT 1 FROM generated_issues g WHERE g.issue_id = issues.id)`,
    ...[Date.now() - LOG_KEPT_MS - DAY, Date.now() - (drafting ? DAY : IN_FLIGHT_MS)],
  );
  for (const slice of chunks(unheld, ROWS_PER_DELETE)) {
    await deleteWhere(
      'issues',
      `state <> 'blocked' AND id IN (${marks(slice)})`,
      ...slice.map(({ id }) => Number(id)),
    );
  }
}

export const deleteUnusedFields = (): Promise<void> =>
  deleteWhere('site_fields', 'used_at <= ?', Date.now() - FIELD_KEPT_MS);

export const trimAuditTrail = (): Promise<void> =>
  deleteWhere('audit_trail', 'acted_at < ?', Date.now() - AUDIT_KEPT_MS);
