import type { Payload } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import { MAX_GRANTS } from '../../contract/limits';
import type { AuditAction, Grantee, PersonCheck, Sharing } from '../../contract/sharing';
import { together } from '../../core/batching/batches';
import { appFor, asUser } from '../../jira/request';
import { audited } from '../../storage/audit-trail';
import { deleteGrant, readGrants, type StoredGrant, writeGrant, writeOwner } from '../../storage/grants';
import { type LensRecord, readLens } from '../../storage/lenses';
import { markRecheck } from '../../storage/recent-answers';
import { personKey, readRefs } from '../../storage/refs';
import { findMembership } from '../access/membership';
import { abilitiesOf, type Access, bestGrant } from '../access/permission-service';
import { announceChange } from '../live/live-updates';
import { nameGrantees, requireActivePerson, requireKnown, sameGrantee, toGrantee } from '../people/grantees';
import { findPeople } from '../people/people';
import { requireRoomToShare } from '../quotas/allowances';

const userGrantee = (id: string): Grantee => ({ type: 'user', id });

function granteeOf({ lens }: Access, { granteeType, granteeId }: Payload<'revokeAccess'>): Grantee {
  const grantee = toGrantee(granteeType, granteeId);
  if (sameGrantee(grantee, userGrantee(lens.ownerId))) {
    throw new LensError(
      'INVALID',
      'The owner always has control. To change that, transfer the lens to someone else.',
    );
  }
  return grantee;
}

export async function grantAccess(access: Access, payload: Payload<'grantAccess'>): Promise<void> {
  const { lens, accountId } = access;
  const { level } = payload;
  const grantee = granteeOf(access, payload);
  const grants = await readGrants(lens.id);
  const existing = grants.find((grant) => sameGrantee(grant, grantee));
  if (existing?.level === level) return;
  if (!existing && grants.length >= MAX_GRANTS) {
    throw new LensError(
      'LIMIT',
      `A lens can have at most ${MAX_GRANTS} grants. Share it with a group instead.`,
    );
  }
  if (!existing) await requireRoomToShare(lens, grantee);
  if (!existing) await requireKnown(accountId, grantee);
  await audited([{ actorId: accountId, action: 'grant', lens, grantee, detail: level }], (at) =>
    writeGrant(lens.id, { ...grantee, level }, at),
  );
  await announceChange(lens.id);
}

export async function revokeAccess(access: Access, payload: Payload<'revokeAccess'>): Promise<void> {
  const { lens, accountId } = access;
  const grantee = granteeOf(access, payload);
  // Recorded even if there is no such grant: the record is what stops one that is still on its way.
  await audited([{ actorId: accountId, action: 'revoke', lens, grantee }], (at) =>
    deleteGrant(lens.id, grantee, at),
  );
  await announceChange(lens.id);
}

/** The owner's own grant, left from before a transfer, says nothing. */
const grantsToOthers = async (lens: LensRecord): Promise<StoredGrant[]> =>
  (await readGrants(lens.id)).filter((grant) => !sameGrantee(grant, userGrantee(lens.ownerId)));

export async function listGrants({ lens, accountId }: Access): Promise<Sharing> {
  const grants = await grantsToOthers(lens);
  const controlling = lens.ownerId === accountId ? [] : grants.filter(({ level }) => level === 'control');
  const [named, people, { held }] = await together([
    nameGrantees(accountId, grants),
    findPeople([lens.ownerId], accountId),
    findMembership(asUser(accountId), accountId, controlling),
  ]);
  return {
    owner: people(lens.ownerId),
    grants: grants.map((grant) => ({
      grantee: named(grant),
      level: grant.level,
      givesOwnControl: held.length === 1 && held[0] === grant,
    })),
  };
}

export async function checkPerson({ lens, accountId }: Access, personId: string): Promise<PersonCheck> {
  if (personId === lens.ownerId) return { level: 'control', through: 'owner', incomplete: false };
  await requireActivePerson(accountId, personId);
  const { grant, failure } = await bestGrant(appFor(accountId), personId, await readGrants(lens.id));
  const through = grant ? (await nameGrantees(accountId, [grant]))(grant) : null;
  return { level: grant?.level ?? null, through, incomplete: failure !== undefined };
}

/** The old owner's grant is written first: until the lens changes hands it changes nothing. */
export async function changeOwner(
  actorId: string,
  action: AuditAction,
  lens: LensRecord,
  ownerId: string,
): Promise<void> {
  await audited([{ actorId, action, lens, grantee: userGrantee(ownerId) }], async (at) => {
    const { [personKey(lens.ownerId)]: oldOwner } = await readRefs([personKey(lens.ownerId)]);
    if (!oldOwner?.closed) await writeGrant(lens.id, { ...userGrantee(lens.ownerId), level: 'control' }, at);
    await writeOwner(lens, ownerId, at);
    if ((await readLens(lens.id))?.ownerId !== ownerId) {
      throw new LensError('CONFLICT', 'This lens has just been transferred to someone else.');
    }
  });
}

export async function transferLens(access: Access, ownerId: string): Promise<void> {
  const { lens, accountId } = access;
  if (ownerId === lens.ownerId) return;
  if (!abilitiesOf(access).transfer) {
    throw new LensError('FORBIDDEN', 'Only the owner of a lens, or a Jira admin, can transfer it.');
  }
  await requireActivePerson(accountId, ownerId);
  await findPeople([ownerId], accountId);
  await changeOwner(accountId, 'transfer', lens, ownerId);
}

export const recheckAccess = (accountId: string): Promise<void> => markRecheck(accountId);
