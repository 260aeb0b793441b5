import { LensError } from '../../contract/errors';
import { MAX_BASELINES, MAX_MILESTONES, MAX_STORED_DEPENDENCIES } from '../../contract/plan-terms';
import { jsonBytes } from '../../core/batching/bytes';
import { ROW_BYTES } from '../../storage/lens-sizes';
import { countEntries, type PlanEntry, writeEntries } from '../../storage/plans';
import type { Access } from '../access/permission-service';
import { announceChange } from '../live/live-updates';
import { chargeBytes } from '../quotas/charges';

const LIMITS = [
  ['milestone', MAX_MILESTONES, 'milestones'],
  ['baseline', MAX_BASELINES, 'baselines'],
  ['dependency', MAX_STORED_DEPENDENCIES, 'dependencies with a kind or a lag'],
] as const;

export const bytesOf = (entries: readonly PlanEntry[]): number =>
  entries.reduce((sum, { body }) => sum + ROW_BYTES + jsonBytes(body), 0);

/** Refuses entries that would pass a limit of the lens or the person's quota, and charges for the others. */
export async function admitEntries(
  { lens, accountId }: Access,
  entries: readonly PlanEntry[],
): Promise<void> {
  for (const [kind, most, words] of LIMITS) {
    const ids = [...new Set(entries.flatMap((entry) => (entry.kind === kind ? entry.id : [])))];
    if (ids.length === 0) continue;
    const { all, among } = await countEntries(lens.id, kind, ids);
    if (among < ids.length && all + ids.length - among > most)
      throw new LensError(
        'LIMIT',
        `A lens can have at most ${most.toLocaleString('en')} ${words}. Remove one first.`,
      );
  }
  await chargeBytes(accountId, lens.id, bytesOf(entries));
}

export async function storeEntries(access: Access, entries: readonly PlanEntry[]): Promise<void> {
  await admitEntries(access, entries);
  await writeEntries(access.lens.id, entries);
  await announceChange(access.lens.id);
}
