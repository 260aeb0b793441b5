import { LensError } from '../../contract/errors';
import { measureKeptRemovals } from '../../storage/kept-removals';
import type { LensRecord } from '../../storage/lenses';

const MAX_KEPT_REMOVALS = 5_000;
const MAX_KEPT_BYTES = 50_000_000;

/** The history is bounded by refusing a further removal. Dropping an earlier one would let a person bury it. */
export async function requireRoomForRemoval(lens: LensRecord, accountId: string): Promise<void> {
  const { count, bytes } = await measureKeptRemovals(lens, accountId);
  if (count < MAX_KEPT_REMOVALS && bytes < MAX_KEPT_BYTES) return;
  throw new LensError(
    'LIMIT',
    'This lens’s history holds as many of your removals as it can. Each is kept for 30 days, so that it can be restored. Until some expire, ask another editor to remove rows.',
  );
}
