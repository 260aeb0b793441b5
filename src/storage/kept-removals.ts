import type { Step } from '../core/tree/undo-stacks';
import { LOG_KEPT_ENTRIES } from './change-log';
import type { LensRecord } from './lenses';
import { select } from './sql';

/** The entries that the log keeps for its whole 30 days, however many follow them. */
export const IS_REMOVAL = "(label = 'remove' AND kind IN ('do', 'redo'))";

export const isRemoval = ({ label, kind }: Pick<Step, 'label' | 'kind'>): boolean =>
  label === 'remove' && (kind === 'do' || kind === 'redo');

/** One person's removals that are in the log only because they are removals. */
export async function measureKeptRemovals(
  lens: LensRecord,
  accountId: string,
): Promise<{ count: number; bytes: number }> {
  const upTo = lens.appliedSeq - LOG_KEPT_ENTRIES;
  if (upTo <= 0) return { count: 0, bytes: 0 };
  const [kept] = await select<{ n: string; bytes: string | null }>(
    `SELECT COUNT(DISTINCT c.seq) AS n, SUM(LENGTH(COALESCE(c.body, b.body))) AS bytes
     FROM lens_changes c LEFT JOIN lens_blobs b ON b.lens_id = c.lens_id AND b.id = c.blob_id
     WHERE c.lens_id = ? AND c.account_id = ? AND c.seq <= ? AND ${IS_REMOVAL}`,
    ...[lens.id, accountId, upTo],
  );
  return { count: Number(kept?.n ?? 0), bytes: Number(kept?.bytes ?? 0) };
}
