import type { issueCalls } from '../contract/issues';
import { searchIssues } from '../services/find-issues';
import { loadIssues } from '../services/issue-pages';
import { forAccount, forLens, type Resolvers } from './declare';

export const issueResolvers: Resolvers<typeof issueCalls> = {
  loadIssues: forLens('view', loadIssues),
  searchIssues: forAccount((accountId, { query }) => searchIssues(accountId, query)),
};
