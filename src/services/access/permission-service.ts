import { LensError, lensNotFound } from '../../contract/errors';
import type { Abilities, Level } from '../../contract/lenses';
import type { Grantee } from '../../contract/sharing';
import type { JiraError } from '../../jira/jira-error';
import { isAdmin } from '../../jira/permissions';
import { asUser, type Caller } from '../../jira/request';
import { type Reach, readSharedGroupsAndRoles } from '../../storage/granted-lenses';
import { type GrantedLens, type StoredGrant } from '../../storage/grants';
import type { LensRecord } from '../../storage/lenses';
import { isLicensed } from '../platform/invocation';
import { findMembership, type Membership } from './membership';

/** Proof that a person holds `level` on `lens`. Use cases take this, so none can run unauthorised. */
export interface Access {
  accountId: string;
  lens: LensRecord;
  level: Level;
}

export type Shelf = 'live' | 'trashed';

const RANK: Record<Level, number> = { view: 1, edit: 2, control: 3 };

const REFUSALS: Record<Level, string> = {
  view: '',
  edit: 'You can view this lens but not change it. Ask its owner for edit access.',
  control: 'Only people with control of this lens can do that. Ask its owner.',
};

const highest = (grants: readonly StoredGrant[]): StoredGrant | undefined =>
  grants.toSorted((a, b) => RANK[b.level] - RANK[a.level])[0];

/** The highest grant that stands for a person. Jira is asked only about groups and roles that could raise it. */
export async function bestGrant(
  caller: Caller,
  accountId: string,
  grants: readonly StoredGrant[],
): Promise<{ grant?: StoredGrant; failure?: JiraError }> {
  const direct = highest(
    grants.filter(({ type, id }) => type === 'everyone' || (type === 'user' && id === accountId)),
  );
  const higher = grants.filter(({ level }) => !direct || RANK[level] > RANK[direct.level]);
  const { held, failure } = await findMembership(caller, accountId, higher);
  return { grant: highest(held) ?? direct, failure };
}

const siteMembership = async (accountId: string): Promise<Membership<Grantee>> =>
  findMembership(asUser(accountId), accountId, await readSharedGroupsAndRoles());

async function levelOn(
  { lens, grants }: GrantedLens,
  accountId: string,
): Promise<{ level?: Level; failure?: JiraError }> {
  if (lens.ownerId === accountId) return { level: 'control' };
  const { grant, failure } = await bestGrant(asUser(accountId), accountId, grants);
  return { level: grant?.level, failure };
}

/** `found` is read afresh on every call, so a revoke takes effect on the next one. */
export async function authorise(
  found: GrantedLens | undefined,
  accountId: string,
  level: Level,
  shelf: Shelf = 'live',
): Promise<Access> {
  const held = found?.lens.state === shelf ? await levelOn(found, accountId) : {};
  // Only control reaches into the trash.
  if (!found || !held.level || (shelf === 'trashed' && held.level !== 'control')) {
    // Asked of the whole site, not of this lens, so that an outage reads the same whether or not the lens exists.
    throw (await siteMembership(accountId)).failure ?? lensNotFound();
  }
  if (RANK[held.level] < RANK[level]) throw held.failure ?? new LensError('FORBIDDEN', REFUSALS[level]);
  return { accountId, lens: found.lens, level: held.level };
}

/** What to look for to find every lens that a person may open. */
export async function reachOf(
  accountId: string,
  shelf: Shelf,
): Promise<{ reach: Reach; failure?: JiraError }> {
  const { held, failure } = await siteMembership(accountId);
  const grantees: Grantee[] = [{ type: 'user', id: accountId }, { type: 'everyone', id: null }, ...held];
  return { reach: { accountId, grantees, state: shelf }, failure };
}

export function abilitiesOf({ accountId, lens, level }: Access): Abilities {
  const [licensed, control] = [isLicensed(), level === 'control'];
  const edit = licensed && level !== 'view';
  const transfer = licensed && lens.ownerId === accountId;
  return {
    edit,
    rename: edit,
    duplicate: licensed,
    delete: control,
    share: control,
    grant: licensed && control,
    transfer,
  };
}

export async function requireAdmin(accountId: string): Promise<void> {
  if (!(await isAdmin(accountId))) throw new LensError('FORBIDDEN', 'Only Jira admins can do that.');
}
