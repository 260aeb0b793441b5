import type { RunPhase } from '../contract/generators';
import { DAY, MINUTE } from '../contract/time';
import { insertUnique, marks, type Param, select, write } from './sql';

/** A lens that nobody has opened for this long is left alone until someone does. */
export const IN_USE_MS = 7 * DAY;
/** A queue event that has not started a run by then is taken for lost. */
const QUEUED_MS = 2 * MINUTE;

export type RunFailure = 'throttled' | 'outage' | 'refused' | 'fault';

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
  tree_seq AS treeSeq, failed_rows AS failedRows, finished_at AS finishedAt, reconciled_at AS reconciledAt`;

export type RunRow = Omit<Run, 'failedRows'> & { failedRows: string | null };

export const toRun = (row: RunRow): Run => ({
  ...row,
  usedAt: Number(row.usedAt),
  reconciledAt: Number(row.reconciledAt),
  notBefore: Number(row.notBefore),
  leaseUntil: Number(row.leaseUntil),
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

export interface RunRequest {
  full?: boolean;
  /** A person asked, which counts as use and cuts short the wait after a failure. */
  byPerson?: boolean;
}

export async function addRequests(lensIds: readonly string[], { full, byPerson }: RunRequest): Promise<void> {
  if (lensIds.length === 0) return;
  // `requests` goes last: engines differ on whether an assignment sees the ones before it.
  const assignments = [
    full && 'full_request = requests + 1',
    byPerson && 'used_at = ?, not_before = 0',
    'requests = requests + 1',
  ];
  await write(
    `UPDATE lens_runs SET ${assignments.filter(Boolean).join(', ')} WHERE lens_id IN (${marks(lensIds)})`,
    ...(byPerson ? [Date.now()] : []),
    ...lensIds,
  );
}

export const WAITING = 'requests > served AND not_before <= ? AND lease_until <= ? AND queued_at <= ?';
export const waitingParams = (): Param[] => [Date.now(), Date.now(), Date.now() - QUEUED_MS];

/** True for the one caller who must now queue an event, if a request is waiting and none is on its way. */
export async function claimQueueing(lensId: string): Promise<boolean> {
  const query = `UPDATE lens_runs SET queued_at = ? WHERE lens_id = ? AND ${WAITING}`;
  return (await write(query, Date.now(), lensId, ...waitingParams())) > 0;
}

/** The run, if this caller now holds it. With `takeOver`, even from a holder who is presumed dead. */
export async function takeLease(
  lensId: string,
  leaseId: string,
  until: number,
  takeOver: boolean,
): Promise<Run | undefined> {
  await write(
    `UPDATE lens_runs SET lease_id = ?, lease_until = ?, queued_at = 0, phase = NULL
     WHERE lens_id = ? AND requests > served AND not_before <= ? AND lease_until <= ?`,
    ...[leaseId, until, lensId, Date.now(), takeOver ? Number.MAX_SAFE_INTEGER : Date.now()],
  );
  const run = await readRun(lensId);
  return run?.leaseId === leaseId ? run : undefined;
}

/** Sets columns for as long as the lease is still this run's. */
export async function updateRun({ lensId, leaseId }: Run, values: Record<string, Param>): Promise<void> {
  const assignments = Object.keys(values).map((column) => `${column} = ?`);
  await write(
    `UPDATE lens_runs SET ${assignments.join(', ')} WHERE lens_id = ? AND lease_id = ?`,
    ...Object.values(values),
    lensId,
    leaseId,
  );
}

export const RELEASED = { lease_id: null, lease_until: 0, phase: null };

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
