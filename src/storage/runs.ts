import type { RunPhase } from '../contract/generators';
import { DAY, MINUTE } from '../contract/time';
import { chunks } from '../core/batching/batches';
import { insertUnique, marks, select, write } from './sql';

/** A lens that nobody has opened for this long is left alone until someone does. */
export const IN_USE_MS = 7 * DAY;
/** A queue event that has not started a run by then is taken for lost. */
const QUEUED_MS = 2 * MINUTE;
/** TiDB charges an UPDATE for the whole of each row, and release 1.0.0 stored a lens's queries in it. */
const LENSES_PER_UPDATE = 20;

export type RunFailure = 'throttled' | 'share' | 'quota' | 'outage' | 'refused' | 'fault';

/** The state of one lens's background work. A request is pending while `requests` is ahead of `served`. */
export interface Run {
  lensId: string;
  usedAt: number;
  requests: number;
  /** The latest request that asked for everything afresh. */
  fullRequest: number;
  served: number;
  notBefore: number;
  leaseId: string | null;
  leaseUntil: number;
  queuedAt: number;
  phase: RunPhase | null;
  failure: RunFailure | null;
  attempts: number;
  resultId: string | null;
  draftId: string | null;
  /** The log entry that the result was made for. */
  treeSeq: number;
  failedRows: string[];
  finishedAt: number | null;
  reconciledAt: number;
}

export const RUN_COLUMNS = `lens_id AS lensId, used_at AS usedAt, requests, full_request AS fullRequest, served, not_before AS notBefore,
  lease_id AS leaseId, lease_until AS leaseUntil, phase, failure, attempts, result_id AS resultId, draft_id AS draftId,
  queued_at AS queuedAt, tree_seq AS treeSeq, failed_rows AS failedRows, finished_at AS finishedAt, reconciled_at AS reconciledAt`;

export type RunRow = Omit<Run, 'failedRows'> & { failedRows: string | null };

export const toRun = (row: RunRow): Run => ({
  ...row,
  usedAt: Number(row.usedAt),
  reconciledAt: Number(row.reconciledAt),
  notBefore: Number(row.notBefore),
  leaseUntil: Number(row.leaseUntil),
  queuedAt: Number(row.queuedAt),
  finishedAt: row.finishedAt === null ? null : Number(row.finishedAt),
  failedRows: JSON.parse(row.failedRows ?? '[]') as string[],
});

export async function readRun(lensId: string): Promise<Run | undefined> {
  const [row] = await select<RunRow>(`SELECT ${RUN_COLUMNS} FROM lens_runs WHERE lens_id = ?`, lensId);
  return row && toRun(row);
}

export async function insertRun(lensId: string): Promise<void> {
  await insertUnique(
    'INSERT INTO lens_runs (lens_id, used_at, reconciled_at) VALUES (?, ?, ?)',
    lensId,
    Date.now(),
    Date.now(),
  );
}

export async function markUsed(lensId: string): Promise<void> {
  await write('UPDATE lens_runs SET used_at = ? WHERE lens_id = ?', Date.now(), lensId);
}

export async function endWait(lensId: string): Promise<void> {
  await write('UPDATE lens_runs SET not_before = 0 WHERE lens_id = ?', lensId);
}

/** Someone or something asked for a run. Changed issues that wait to be followed are no request, and nobody is told of them. */
export const isAsked = ({ requests, served }: Run): boolean => requests > served;

export const isQueued = ({ queuedAt }: Run): boolean => queuedAt > Date.now() - QUEUED_MS;

export interface RunRequest {
  full?: boolean;
  /** A person asked, which counts as use and cuts short the wait after a failure. */
  byPerson?: boolean;
  /** Who is charged. Without one, or if several are waiting, each generator's author is. */
  payer?: string;
}

export async function addRequests(lensIds: readonly string[], request: RunRequest): Promise<void> {
  const { full, byPerson, payer = null } = request;
  // `requests` goes last: engines differ on whether an assignment sees the ones before it.
  const assignments = [
    'payer = IF(requests > served AND NOT (payer <=> ?), NULL, ?)',
    full && 'full_request = requests + 1',
    byPerson && 'used_at = ?, not_before = 0',
    'requests = requests + 1',
  ];
  for (const slice of chunks(lensIds, LENSES_PER_UPDATE)) {
    await write(
      `UPDATE lens_runs SET ${assignments.filter(Boolean).join(', ')} WHERE lens_id IN (${marks(slice)})`,
      ...[payer, payer, ...(byPerson ? [Date.now()] : []), ...slice],
    );
  }
}

export const hasHints = (table: string): string =>
  `EXISTS (SELECT 1 FROM hints h WHERE h.lens_id = ${table}.lens_id)`;

/** Of a row of `lens_runs` under this name: it has work that may start now, and no queue event on its way. */
export const waiting = (table: string): string =>
  `not_before <= ${Date.now()} AND lease_until <= ${Date.now()} AND queued_at <= ${Date.now() - QUEUED_MS}
   AND (requests > served OR ${hasHints(table)})`;

/** True for the one caller who must now queue an event. */
export async function claimQueueing(lensId: string): Promise<boolean> {
  const query = `UPDATE lens_runs SET queued_at = ? WHERE lens_id = ? AND ${waiting('lens_runs')}`;
  return (await write(query, Date.now(), lensId)) > 0;
}

/** True at most once in `ms` for a lens. */
export async function claimHinting(lensId: string, ms: number): Promise<boolean> {
  return (
    (await write(
      'UPDATE lens_runs SET hinted_at = ? WHERE lens_id = ? AND hinted_at <= ?',
      Date.now(),
      lensId,
      Date.now() - ms,
    )) > 0
  );
}

export async function requestRunsOfAuthor(accountId: string): Promise<void> {
  const rows = await select<{ id: string }>(
    'SELECT lens_id AS id FROM lens_runs WHERE used_at > ? AND INSTR(interests, ?) > 0 LIMIT 2000',
    ...[Date.now() - IN_USE_MS, JSON.stringify(accountId)],
  );
  await addRequests(
    rows.map(({ id }) => id),
    { full: true },
  );
}
