import type { historyCalls } from '../contract/history';
import { listHistory } from '../services/history/list-history';
import { restoreRemoval } from '../services/history/restore-removal';
import { forLens, type Resolvers } from './declare';

export const historyResolvers: Resolvers<typeof historyCalls> = {
  listHistory: forLens('control', listHistory),
  restoreRemoval: forLens('control', restoreRemoval),
};
