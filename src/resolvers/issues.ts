import type { fieldCalls } from '../contract/fields';
import type { issueCalls } from '../contract/issues';
import { listFields } from '../services/caching/fields';
import { searchIssues } from '../services/issues/find-issues';
import { loadIssues } from '../services/issues/issue-pages';
import { forAccount, forLens, type Resolvers } from './declare';

export const issueResolvers: Resolvers<typeof issueCalls & typeof fieldCalls> = {
  loadIssues: forLens('view', loadIssues),
  listFields: forAccount(async (accountId) => ({ fields: await listFields(accountId) })),
  searchIssues: forAccount((accountId, { query }) => searchIssues(accountId, query)),
};
