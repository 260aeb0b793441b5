import { z } from 'zod';
import { answers, type Done, inLens, text } from './call';
import type { Level, Person } from './lenses';

export type GranteeType = 'user' | 'group' | 'role' | 'everyone';

/** `id` is an account id, a group id, `projectId:roleId`, or `null` for everyone. */
export interface Grantee {
  type: GranteeType;
  id: string | null;
}

export interface NamedGrantee extends Grantee {
  name: string;
  avatar?: string;
}

export interface Grant {
  grantee: NamedGrantee;
  level: Level;
  /** The viewer has control through this grant alone, and would lose it if it were lowered or revoked. */
  givesOwnControl: boolean;
}

export interface Sharing {
  owner: Person;
  grants: Grant[];
}

export interface PersonCheck {
  level: Level | null;
  /** What gives that level: being the owner, or the highest matching grant. */
  through: 'owner' | NamedGrantee | null;
  /** Jira could not confirm a group or role, so the level may be higher. */
  incomplete: boolean;
}

export type AuditAction =
  | 'grant'
  | 'revoke'
  | 'transfer'
  | 'delete'
  | 'restore'
  | 'purge'
  | 'discard-blocked'
  | 'take-over'
  | 'outage-setting'
  | 'resync'
  | 'announce'
  | 'unannounce';

export interface AuditEntry {
  id: string;
  at: number;
  actor: Person;
  action: AuditAction;
  lens: { id: string; name: string } | null;
  /** Who was granted, revoked or made the owner. */
  grantee: NamedGrantee | null;
  /** The level granted, a setting's new value, or the start of an announcement. */
  detail: string | null;
  /** An act is recorded before it is done. `false` means that it was cut off, and may not have taken effect. */
  confirmed: boolean;
}

export interface AuditPage {
  entries: AuditEntry[];
  /** Pass as `before` for the next, older page. */
  next: string | null;
}

export const accountId = text(128).min(1);
export const auditCursor = {
  before: z
    .string()
    .regex(/^\d{1,15}:[\w-]{1,36}$/)
    .optional(),
};

const grantee = {
  granteeType: z.enum(['user', 'group', 'role', 'everyone']),
  granteeId: text(128).min(1).nullish(),
};

export const sharingCalls = {
  grantAccess: answers<Done>().to({ ...inLens, ...grantee, level: z.enum(['view', 'edit', 'control']) }),
  revokeAccess: answers<Done>().to({ ...inLens, ...grantee }),
  listGrants: answers<Sharing>().to(inLens),
  /** People, groups and project roles that match, for the picker. */
  searchGrantees: answers<{ grantees: NamedGrantee[] }>().to({
    ...inLens,
    query: text(200),
    only: z.literal('user').optional(),
  }),
  checkPerson: answers<PersonCheck>().to({ ...inLens, accountId }),
  /** The old owner keeps control. */
  transferLens: answers<Done>().to({ ...inLens, ownerId: accountId }),
  listAudit: answers<AuditPage>().to({ ...inLens, ...auditCursor }),
  /** Forgets what Jira said about the caller's issues, groups and roles, so that it is asked again. */
  recheckAccess: answers<Done>().to({}),
};
