import type { creatingCalls } from '../contract/creating';
import { createIssues } from '../services/transfer/create-issues';
import { forLens, type Resolvers } from './declare';

export const creatingResolvers: Resolvers<typeof creatingCalls> = {
  createIssues: forLens('edit', createIssues),
};
