import type { adminCalls } from '../contract/admin';
import { listAllLenses, takeOverLens, transferLenses } from '../services/admin/all-lenses';
import {
  dismissAnnouncement,
  listAnnouncements,
  listPostedAnnouncements,
  postAnnouncement,
  removeAnnouncement,
} from '../services/admin/announcements';
import { getHealth, requestResync } from '../services/admin/health';
import { getSettings, setOutageSetting } from '../services/admin/site-settings';
import { searchPeople } from '../services/people/grantees';
import { listAudit } from '../services/sharing/audit';
import { forAccount, forAdmin, type Resolvers } from './declare';

export const adminResolvers: Resolvers<typeof adminCalls> = {
  getSettings: forAdmin(getSettings),
  setOutageSetting: forAdmin(setOutageSetting),
  listAllLenses: forAdmin((adminId, { after }) => listAllLenses(adminId, after)),
  searchOwners: forAdmin(async (adminId, { query }) => ({
    people: (await searchPeople(adminId, query)).map(({ id, name, avatar }) => ({
      accountId: id ?? '',
      name,
      avatar,
    })),
  })),
  transferLenses: forAdmin(async (adminId, { lensIds, ownerId }) => ({
    missing: await transferLenses(adminId, lensIds, ownerId),
  })),
  takeOverLens: forAdmin((adminId, { lensId }) => takeOverLens(adminId, lensId)),
  getHealth: forAdmin(getHealth),
  resync: forAdmin(requestResync),
  listSiteAudit: forAdmin((adminId, { before }) => listAudit(adminId, null, before)),
  listPostedAnnouncements: forAdmin(async () => ({ announcements: await listPostedAnnouncements() })),
  postAnnouncement: forAdmin(async (adminId, payload) => ({ id: await postAnnouncement(adminId, payload) })),
  removeAnnouncement: forAdmin((adminId, { id }) => removeAnnouncement(adminId, id)),
  listAnnouncements: forAccount(async (accountId) => ({ announcements: await listAnnouncements(accountId) })),
  dismissAnnouncement: forAccount((accountId, { id }) => dismissAnnouncement(accountId, id)),
};
