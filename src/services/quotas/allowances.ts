import { LensError } from '../../contract/errors';
import { QUOTAS } from '../../contract/limits';
import type { Grantee } from '../../contract/sharing';
import { HOUR } from '../../contract/time';
import { readBlobBytes } from '../../storage/blobs';
import { countOtherGroupsAndRoles } from '../../storage/granted-lenses';
import { countLensesOwned, type LensRecord } from '../../storage/lenses';

// The quotas that are cheap enough to count afresh each time.

/** A retry finds its own lens there already, which does not count. */
export async function requireRoomForLens(accountId: string, lensId: string): Promise<void> {
  if ((await countLensesOwned(accountId, lensId)) < QUOTAS.lenses) return;
  throw new LensError(
    'LIMIT',
    `One person can own at most ${QUOTAS.lenses.toLocaleString('en')} lenses, counting the trash. Delete lenses and empty the trash, or transfer some to someone else.`,
  );
}

/** `shelf` is where one person's staged parts are filed. */
export async function requireRoomToStage(shelf: string): Promise<void> {
  if ((await readBlobBytes(shelf, Date.now() - HOUR)) < QUOTAS.stagedBytes) return;
  throw new LensError(
    'LIMIT',
    `One person can send at most ${QUOTAS.stagedBytes / 1e6} MB of imports in an hour. Try again in an hour, or import a smaller file.`,
  );
}

export async function requireRoomToShare({ ownerId }: LensRecord, { type, id }: Grantee): Promise<void> {
  if (type !== 'group' && type !== 'role') return;
  if ((await countOtherGroupsAndRoles(ownerId, id ?? '')) < QUOTAS.groupsAndRoles) return;
  throw new LensError(
    'LIMIT',
    `One owner's lenses can be shared with at most ${QUOTAS.groupsAndRoles} different groups and roles. Revoke some, or share with one that is in use already.`,
  );
}
