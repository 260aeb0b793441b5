import type { OwnerStatus } from '../../contract/admin';
import type { Result } from '../../contract/calls';
import { lensNotFound } from '../../contract/errors';
import { mapLimited } from '../../core/batching/batches';
import { asUser } from '../../jira/request';
import { readLens } from '../../storage/lenses';
import { personKey, readRefs } from '../../storage/refs';
import { LENSES_PER_PAGE, readAllLenses } from '../../storage/site-overview';
import { requireActivePerson } from '../people/grantees';
import { findPeople, rememberPeople, toPerson } from '../people/people';
import { optional } from '../platform/error-reports';
import { changeOwner } from '../sharing/sharing';

export async function listAllLenses(adminId: string, after = ''): Promise<Result<'listAllLenses'>> {
  const lenses = await readAllLenses(after);
  const ownerIds = [...new Set(lenses.map(({ ownerId }) => ownerId))];
  const users = await optional('owners', rememberPeople(asUser(adminId), ownerIds));
  const refs = await readRefs(ownerIds.map(personKey));
  const active = new Set(users?.filter((user) => user.active).map(({ id }) => id));
  const statusOf = (id: string): OwnerStatus => {
    if (refs[personKey(id)]?.closed) return 'closed';
    return !users ? 'unknown' : active.has(id) ? 'active' : 'deactivated';
  };
  return {
    lenses: lenses.map(({ id, name, ownerId, state, createdAt, usedAt }) => ({
      id,
      name,
      owner: { ...toPerson(ownerId, refs[personKey(ownerId)]), status: statusOf(ownerId) },
      trashed: state === 'trashed',
      createdAt: Number(createdAt),
      usedAt: usedAt === null ? null : Number(usedAt),
    })),
    next: lenses[LENSES_PER_PAGE - 1]?.id ?? null,
  };
}

/** Each lens changes hands on its own, so sending the list again after a failure finishes the job. Gives the missing. */
export async function transferLenses(
  adminId: string,
  lensIds: readonly string[],
  ownerId: string,
): Promise<string[]> {
  await requireActivePerson(adminId, ownerId);
  await findPeople([ownerId], adminId);
  const missing = await mapLimited([...new Set(lensIds)], 1, async (id) => {
    const lens = await readLens(id);
    if (lens?.state !== 'live' && lens?.state !== 'trashed') return [id];
    if (lens.ownerId !== ownerId)
      await changeOwner(adminId, ownerId === adminId ? 'take-over' : 'transfer', lens, ownerId);
    return [];
  });
  return missing.flat();
}

export async function takeOverLens(adminId: string, lensId: string): Promise<void> {
  if ((await transferLenses(adminId, [lensId], adminId)).length > 0) throw lensNotFound();
}
