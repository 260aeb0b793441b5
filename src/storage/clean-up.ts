import { TRASH_DAYS } from '../contract/limits';
import { DAY, HOUR } from '../contract/time';
import { chunks } from '../core/batching/batches';
import { deleteWhere, updateWhere } from './bulk-writes';
import { LOG_KEPT_ENTRIES } from './change-log';
import { isAnyImportPaused } from './import-shelves';
import { scanIssues } from './issues';
import { IS_REMOVAL } from './kept-removals';
import { FIELD_KEPT_MS } from './site-fields';
import { marks, type Param, select, write } from './sql';

const ROWS_PER_DELETE = 5_000;
const IDS_PER_READ = 5_000;
/** Longer than any invocation or late statement lives, so nothing younger is taken for abandoned. */
const IN_FLIGHT_MS = HOUR;
const LOG_KEPT_MS = 30 * DAY;
const AUDIT_KEPT_MS = 365 * DAY;

const LENS_TABLES = [
  'storage_use',
  'lens_changes',
  'lens_rows',
  'lens_blobs',
  'lens_people',
  'lens_views',
  'baseline_dates',
  'lens_plans',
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

export async function purgeExpiredLenses(): Promise<void> {
  await updateWhere(
    'lenses',
    "state = 'purged'",
    "(state = 'trashed' AND state_at < ?) OR (state = 'draft' AND state_at < ?)",
    ...[Date.now() - TRASH_DAYS * DAY, Date.now() - IN_FLIGHT_MS],
  );
}

const idsOf = async (query: string, ...params: Param[]): Promise<string[]> =>
  (await select<{ id: string }>(`${query} LIMIT ${IDS_PER_READ}`, ...params)).map(({ id }) => id);

export const readPurgedLenses = (): Promise<string[]> =>
  idsOf("SELECT id FROM lenses WHERE state = 'purged'");

/** Lenses whose log is ahead of their rows, because whoever committed last was cut off. */
export const readLensesBehind = (): Promise<string[]> =>
  idsOf(
    `SELECT l.id FROM lenses l WHERE l.state <> 'purged'
       AND EXISTS (SELECT 1 FROM lens_changes c WHERE c.lens_id = l.id AND c.seq = l.applied_seq + 1)`,
  );

interface LogTrim {
  lensId: string;
  seq: number;
}

/** By lens, the last of the old entries that both the rows and the snapshot hold. */
export const readLogTrims = (): Promise<LogTrim[]> =>
  select<LogTrim>(
    `SELECT c.lens_id AS lensId, MAX(c.seq) AS seq FROM lens_changes c JOIN lenses l ON l.id = c.lens_id
     WHERE c.seq <= l.applied_seq AND (l.snapshot_id IS NULL OR c.seq <= l.snapshot_seq) AND c.created_at < ?
       AND (c.created_at < ? OR (c.seq + ${LOG_KEPT_ENTRIES} <= l.applied_seq AND NOT ${IS_REMOVAL}))
       AND EXISTS (SELECT 1 FROM lens_changes n WHERE n.lens_id = c.lens_id AND n.seq > c.seq AND n.created_at < ?)
     GROUP BY c.lens_id LIMIT ${IDS_PER_READ}`,
    ...[Date.now() - IN_FLIGHT_MS, Date.now() - LOG_KEPT_MS, Date.now() - IN_FLIGHT_MS],
  );

/** With the tombstones that those entries left. */
export async function trimLog({ lensId, seq }: LogTrim): Promise<void> {
  await deleteWhere('lens_rows', "lens_id = ? AND kind = 'removed' AND seq <= ?", lensId, seq);
  await deleteWhere(
    'lens_changes',
    `lens_id = ? AND seq <= ? AND (created_at < ? OR NOT ${IS_REMOVAL})`,
    ...[lensId, seq, Date.now() - LOG_KEPT_MS],
  );
}

const UNUSED_BLOBS = `lens_blobs b WHERE b.created_at < ?
  AND NOT EXISTS (SELECT 1 FROM lenses l WHERE l.id = b.lens_id AND l.snapshot_id = b.id)
  AND NOT EXISTS (SELECT 1 FROM lens_changes c WHERE c.lens_id = b.lens_id AND c.blob_id = b.id)
  AND NOT EXISTS (SELECT 1 FROM lens_runs r WHERE r.lens_id = b.lens_id AND b.id IN (r.result_id, r.draft_id))`;

/** People's staged imports too, which are filed as if under a lens. */
export const readLensesWithUnusedBlobs = (): Promise<string[]> =>
  idsOf(`SELECT DISTINCT b.lens_id AS id FROM ${UNUSED_BLOBS}`, Date.now() - IN_FLIGHT_MS);

export async function deleteUnusedBlobs(lensId: string, until: number): Promise<void> {
  const query = `SELECT DISTINCT b.id FROM ${UNUSED_BLOBS} AND b.lens_id = ?`;
  for (let more = true; more && Date.now() <= until;) {
    const ids = await idsOf(query, Date.now() - IN_FLIGHT_MS, lensId);
    if (ids.length > 0)
      await deleteWhere('lens_blobs', `lens_id = ? AND id IN (${marks(ids)})`, lensId, ...ids);
    more = ids.length === IDS_PER_READ;
  }
}

/**
 * The cache keeps only issues that some lens holds; one that returns to a lens is fetched again. It waits while a
 * paused run or import may still need what it has fetched. A deleted issue's tombstone stays for as long as an undo could name it.
 * A baseline holds its issues too, so that a policy on their project still finds them.
 */
export async function deleteUnheldIssues(): Promise<void> {
  const [drafting] = await select(
    'SELECT 1 FROM lens_runs WHERE draft_id IS NOT NULL AND used_at > ? LIMIT 1',
    Date.now() - DAY,
  );
  const paused = drafting !== undefined || (await isAnyImportPaused());
  const unheld = await scanIssues(
    'id',
    `state <> 'blocked' AND changed_at < IF(state = 'deleted', ?, ?)
     AND NOT EXISTS (SELECT 1 FROM lens_rows r WHERE r.issue_id = issues.id)
     AND NOT EXISTS (SELECT 1 FROM generated_issues g WHERE g.issue_id = issues.id)
     AND NOT EXISTS (SELECT 1 FROM baseline_dates b WHERE b.issue_id = issues.id)`,
    ...[Date.now() - LOG_KEPT_MS - DAY, Date.now() - (paused ? DAY : IN_FLIGHT_MS)],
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
