import type { droppingCalls } from '../contract/dropping';
import { rankIssues } from '../services/dropping/rank-issues';
import { relinkIssues } from '../services/dropping/relink-issues';
import { forLens, type Resolvers } from './declare';

export const droppingResolvers: Resolvers<typeof droppingCalls> = {
  relinkIssues: forLens('edit', relinkIssues),
  rankIssues: forLens('edit', rankIssues),
};
