import type { sharingCalls } from '../contract/sharing';
import { searchGrantees, searchPeople } from '../services/people/grantees';
import { listAudit } from '../services/sharing/audit';
import {
  checkPerson,
  grantAccess,
  listGrants,
  recheckAccess,
  revokeAccess,
  transferLens,
} from '../services/sharing/sharing';
import { forAccount, forLens, type Resolvers } from './declare';

export const sharingResolvers: Resolvers<typeof sharingCalls> = {
  grantAccess: forLens('control', grantAccess),
  revokeAccess: forLens('control', revokeAccess),
  listGrants: forLens('control', listGrants),
  searchGrantees: forLens('control', async ({ accountId }, { query, only }) => ({
    grantees: await (only ? searchPeople : searchGrantees)(accountId, query),
  })),
  checkPerson: forLens('control', (access, { accountId }) => checkPerson(access, accountId)),
  transferLens: forLens('control', (access, { ownerId }) => transferLens(access, ownerId)),
  listAudit: forLens('control', ({ accountId, lens }, { before }) => listAudit(accountId, lens.id, before)),
  recheckAccess: forAccount(recheckAccess),
};
