import { LensError } from '../../contract/errors';
import { QUOTAS } from '../../contract/limits';
import { isMarkedOverCache, markOverCache, readOwnersCaching } from '../../storage/cache-use';

export const CACHE_FULL = `The issues in all the lenses of this lens's owner have reached the ${QUOTAS.cachedBytes / 1e6} MB that one person may keep. To make room, the owner can narrow queries, or delete lenses and empty the trash`;

export class CacheFull extends LensError {
  constructor() {
    super('LIMIT', `${CACHE_FULL}.`);
  }
}

/** Hourly is enough: a person's share of Jira's points limits how many issues they can bring in meanwhile. */
export const measureCache = async (): Promise<void> =>
  markOverCache(await readOwnersCaching(QUOTAS.cachedBytes));

/** Before a lens takes more issues. A marked owner is measured again, so making room works at once. */
export async function requireRoomToCache(ownerId: string): Promise<void> {
  if (!(await isMarkedOverCache(ownerId))) return;
  if ((await readOwnersCaching(QUOTAS.cachedBytes, ownerId)).length > 0) throw new CacheFull();
}
