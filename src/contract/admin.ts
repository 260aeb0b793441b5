import { z } from 'zod';
import { answers, type Done, id, inLens, retryable, text } from './call';
import type { Person } from './lenses';
import { MAX_ANNOUNCEMENT_LENGTH, MAX_LENSES_PER_TRANSFER } from './limits';
import { accountId, auditCursor, type AuditPage } from './sharing';

export interface SiteSettings {
  /** During a Jira outage, show rows that could not be verified. */
  showUnverifiedInOutage: boolean;
}

/** `closed` is an account that Atlassian has erased; `unknown` one that Jira could not be asked about. */
export type OwnerStatus = 'active' | 'deactivated' | 'closed' | 'unknown';

/** What an admin sees of any lens: no rows and no description. */
export interface AdminLens {
  id: string;
  name: string;
  owner: Person & { status: OwnerStatus };
  trashed: boolean;
  createdAt: number;
  usedAt: number | null;
}

export interface FailingLens {
  id: string;
  name: string;
  owner: Person;
  /** A sentence for a person. */
  reason: string;
  lastRunAt: number | null;
}

export interface BlockedProject {
  id: string;
  /** `null` until Jira has been asked. */
  key: string | null;
  name: string | null;
  since: number;
}

/** Who uses the most of something, the largest first. */
export interface Heaviest {
  lenses: { id: string; name: string; owner: Person; amount: number }[];
  people: { id: string; person: Person; amount: number }[];
}

export interface Health {
  points: { used: number; budget: number; backgroundLimit: number; resetsAt: number };
  /** `usedBytes` is the database's own estimate, and `null` if it gives none. */
  storage: { usedBytes: number | null; limitBytes: number };
  schema: { version: number; expected: number };
  /** Changes in Jira that are waiting to be fetched. */
  backlog: number;
  /** Points are this hour's. Bytes leave out the cached issues, which lenses share. */
  heaviest: { points: Heaviest; bytes: Heaviest };
  failing: FailingLens[];
  blockedProjects: BlockedProject[];
  policyCheckedAt: number | null;
}

export interface Announcement {
  id: string;
  message: string;
  tone: 'information' | 'warning';
  postedAt: number;
}

export const adminCalls = {
  getSettings: answers<SiteSettings>().to({}),
  setOutageSetting: answers<Done>().to({ showUnverifiedInOutage: z.boolean() }),
  /** Pass `next` as `after` until it is `null`. */
  listAllLenses: answers<{ lenses: AdminLens[]; next: string | null }>().to({ after: id.optional() }),
  /** People to transfer lenses to. */
  searchOwners: answers<{ people: Person[] }>().to({ query: text(200) }),
  /** Each old owner keeps control. `missing` are the lenses that no longer exist. */
  transferLenses: answers<{ missing: string[] }>().to({
    lensIds: z.array(id).min(1).max(MAX_LENSES_PER_TRANSFER),
    ownerId: accountId,
  }),
  /** Makes the admin the owner, on record. It is the only way for an admin into a lens that is not shared with them. */
  takeOverLens: answers<Done>().to(inLens),
  getHealth: answers<Health>().to({}),
  /** Queues a check of data security policies, a search for missed changes, and a full run of every lens in use. */
  resync: answers<Done>().to({}),
  listSiteAudit: answers<AuditPage>().to(auditCursor),
  listPostedAnnouncements: answers<{ announcements: Announcement[] }>().to({}),
  postAnnouncement: answers<{ id: string }>().to({
    message: text(MAX_ANNOUNCEMENT_LENGTH).refine((value) => value.trim() !== '', 'must not be empty'),
    tone: z.enum(['information', 'warning']).optional(),
    ...retryable,
  }),
  removeAnnouncement: answers<Done>().to({ id }),
  /** For anyone: those that they have not dismissed. */
  listAnnouncements: answers<{ announcements: Announcement[] }>().to({}),
  dismissAnnouncement: answers<Done>().to({ id }),
};
