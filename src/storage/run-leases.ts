import { hasHints, type Run, RUN_COLUMNS, type RunRow, toRun } from './runs';
import { type Param, select, write } from './sql';

export interface LeasedRun extends Run {
  payer: string | null;
}

export interface Lease {
  leaseId: string;
  until: number;
  /** Even from a holder who is presumed dead. */
  takeOver: boolean;
  /** Only if changed issues are all that is waiting. */
  onlyToFollow: boolean;
}

/** The run, if there is work and this caller now holds it. */
export async function takeLease(lensId: string, lease: Lease): Promise<LeasedRun | undefined> {
  const { leaseId, until, takeOver, onlyToFollow } = lease;
  const work = `requests ${onlyToFollow ? '<= served AND' : '> served OR'} ${hasHints('lens_runs')}`;
  const taken = await write(
    `UPDATE lens_runs SET lease_id = ?, lease_until = IF(lease_until = ?, lease_until + 1, ?), queued_at = 0, phase = NULL
     WHERE lens_id = ? AND (${work}) AND not_before <= ? AND (lease_until <= ? OR lease_id = ?)`,
    ...[leaseId, until, until, lensId, Date.now(), takeOver ? Number.MAX_SAFE_INTEGER : Date.now(), leaseId],
  );
  if (taken === 0) return undefined;
  const [row] = await select<RunRow & Pick<LeasedRun, 'payer'>>(
    `SELECT ${RUN_COLUMNS}, payer FROM lens_runs WHERE lens_id = ? AND lease_id = ?`,
    ...[lensId, leaseId],
  );
  return row && { ...toRun(row), payer: row.payer };
}

/** Sets columns for as long as the lease is still this run's, and says whether it was. */
export async function updateRun({ lensId, leaseId }: Run, values: Record<string, Param>): Promise<boolean> {
  const assignments = Object.keys(values).map((column) => `${column} = ?`);
  // Engines differ on whether an update that alters nothing counts, so each one alters something.
  if (!('lease_until' in values)) assignments.push('lease_until = lease_until + 1');
  const query = `UPDATE lens_runs SET ${assignments.join(', ')} WHERE lens_id = ? AND lease_id = ?`;
  return (await write(query, ...Object.values(values), lensId, leaseId)) > 0;
}

export const RELEASED = { lease_id: null, lease_until: 0, phase: null, queued_at: 0 };
