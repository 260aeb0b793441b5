import { chunks } from '../core/batching/batches';
import type { Bar } from '../core/schedule/days';
import { deleteWhere } from './bulk-writes';
import { selectAll } from './paged-reads';
import { insertMany, marks } from './sql';

const IDS_PER_DELETE = 2_500;

export interface DatedIssue extends Bar {
  issueId: string;
}

export async function writeBaselineDates(
  lensId: string,
  baselineId: string,
  dates: readonly DatedIssue[],
): Promise<void> {
  await insertMany(
    'INSERT INTO baseline_dates (lens_id, baseline_id, issue_id, start_day, end_day)',
    dates.map(({ issueId, start, end }) => [lensId, baselineId, Number(issueId), start, end]),
    'ON DUPLICATE KEY UPDATE start_day = VALUES(start_day), end_day = VALUES(end_day)',
  );
  // A policy may have blocked an issue since its dates were read.
  await deleteWhere(
    'baseline_dates',
    "lens_id = ? AND baseline_id = ? AND issue_id IN (SELECT id FROM issues WHERE state = 'blocked')",
    ...[lensId, baselineId],
  );
}

/** Of the issues whose ids lie from `first` to `last`. */
export async function readBaselineDates(
  lensId: string,
  baselineId: string,
  [first, last]: [string, string],
): Promise<DatedIssue[]> {
  const rows = await selectAll<{ issue_id: string; start_day: number; end_day: number }>({
    columns: 'issue_id, start_day, end_day',
    rowBytes: 80,
    from: 'baseline_dates',
    where: 'lens_id = ? AND baseline_id = ? AND issue_id BETWEEN ? AND ?',
    params: [lensId, baselineId, Number(first), Number(last)],
    key: 'issue_id',
    numericKey: true,
    rows: 25_000,
  });
  return rows.map((row) => ({ issueId: String(row.issue_id), start: row.start_day, end: row.end_day }));
}

export const deleteBaselineDates = (lensId: string, baselineId: string): Promise<void> =>
  deleteWhere('baseline_dates', 'lens_id = ? AND baseline_id = ?', lensId, baselineId);

/** From every baseline of every lens. */
export async function eraseBaselineDates(issueIds: readonly string[]): Promise<void> {
  for (const slice of chunks(issueIds, IDS_PER_DELETE))
    await deleteWhere('baseline_dates', `issue_id IN (${marks(slice)})`, ...slice.map(Number));
}
