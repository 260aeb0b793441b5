import { hasCode, LensError } from '../contract/errors';
import { newId } from '../contract/ids';
import { QUOTAS } from '../contract/limits';
import type { AuditAction, Grantee, GranteeType } from '../contract/sharing';
import { DAY } from '../contract/time';
import { insertMany, marks, type Param, select, write } from './sql';

export const ENTRIES_PER_PAGE = 50;

/** With storage full these go ahead, and are recorded afterwards if they made room. Otherwise nothing could make any. */
const ALWAYS_POSSIBLE: readonly AuditAction[] = ['delete', 'purge', 'revoke'];

export interface Act {
  actorId: string;
  action: AuditAction;
  lens?: { id: string; name: string };
  grantee?: Grantee;
  detail?: string;
}

export interface RecordedAct extends Act {
  id: string;
  at: number;
  confirmed: boolean;
}

interface Row {
  id: string;
  acted_at: string;
  actor_id: string;
  action: AuditAction;
  lens_id: string | null;
  lens_name: string;
  grantee_type: GranteeType | null;
  grantee_id: string;
  detail: string | null;
  confirmed: number;
}

/** An admin may have to move any number of lenses. */
const UNCOUNTED: readonly AuditAction[] = [...ALWAYS_POSSIBLE, 'transfer', 'take-over'];

/** The trail is kept for a year and nobody can shorten it, so each person adds to it at a bounded rate. */
async function requireRoomFor(acts: readonly Act[]): Promise<void> {
  const counted = acts.find(({ action }) => !UNCOUNTED.includes(action));
  if (!counted) return;
  const [row] = await select<{ count: string }>(
    `SELECT COUNT(*) AS count FROM audit_trail WHERE acted_at > ? AND actor_id = ? AND action NOT IN (${marks(UNCOUNTED)})`,
    ...[Date.now() - 30 * DAY, counted.actorId, ...UNCOUNTED],
  );
  if (Number(row?.count) < QUOTAS.auditedActs) return;
  throw new LensError(
    'LIMIT',
    `You have shared or restored lenses ${QUOTAS.auditedActs.toLocaleString('en')} times in 30 days, the most that one person may. Try again in a few days, or ask someone else with control. You can still revoke and delete.`,
  );
}

/**
 * Records acts, does them, then confirms them. Without transactions, this order is what guarantees that no act goes
 * unrecorded. `perform` gets the time of the record, to guard its statements against landing late.
 */
export async function audited(acts: readonly Act[], perform: (at: number) => Promise<void>): Promise<void> {
  await requireRoomFor(acts);
  const at = Date.now();
  const ids = acts.map(() => newId());
  const record = (): Promise<void> =>
    insertMany(
      'INSERT INTO audit_trail (id, acted_at, actor_id, action, lens_id, lens_name, grantee_type, grantee_id, detail, confirmed)',
      acts.map(({ actorId, action, lens, grantee, detail }, n) => [
        ...[ids[n] ?? '', at, actorId, action, lens?.id ?? null, lens?.name ?? null],
        ...[grantee?.type ?? null, grantee ? (grantee.id ?? '') : null, detail ?? null, 0],
      ]),
      'ON DUPLICATE KEY UPDATE id = id',
    );
  try {
    await record();
  } catch (error) {
    if (!hasCode(error, 'STORAGE_FULL') || !acts.every(({ action }) => ALWAYS_POSSIBLE.includes(action)))
      throw error;
    await perform(at);
    return record().catch(() => undefined);
  }
  await perform(at);
  // The act stands whether or not this lands, so its failure is not the caller's.
  await write(`UPDATE audit_trail SET confirmed = 1 WHERE id IN (${marks(ids)})`, ...ids).catch(() => 0);
}

/** Newest first: one lens's acts, or with `null` the whole site's. */
export async function readActs(
  lensId: string | null,
  before?: { at: number; id: string },
): Promise<RecordedAct[]> {
  const filters: [string, ...Param[]][] = [['1 = 1']];
  if (lensId !== null) filters.push(['lens_id = ?', lensId]);
  if (before) filters.push(['(acted_at < ? OR (acted_at = ? AND id < ?))', before.at, before.at, before.id]);
  const rows = await select<Row>(
    `SELECT * FROM audit_trail WHERE ${filters.map(([condition]) => condition).join(' AND ')}
     ORDER BY acted_at DESC, id DESC LIMIT ${ENTRIES_PER_PAGE}`,
    ...filters.flatMap(([, ...params]) => params),
  );
  return rows.map((row) => ({
    id: row.id,
    at: Number(row.acted_at),
    actorId: row.actor_id,
    action: row.action,
    lens: row.lens_id === null ? undefined : { id: row.lens_id, name: row.lens_name },
    grantee: row.grantee_type === null ? undefined : { type: row.grantee_type, id: row.grantee_id || null },
    detail: row.detail ?? undefined,
    confirmed: Boolean(row.confirmed),
  }));
}
