import type { transferCalls } from '../contract/transfer';
import { findInLenses } from '../services/opening/find-in-lenses';
import { exportLens } from '../services/transfer/export-lens';
import { importLens, importRows, stageImport } from '../services/transfer/import-rows';
import { forAccount, forLens, type Resolvers } from './declare';

export const transferResolvers: Resolvers<typeof transferCalls> = {
  exportLens: forLens('view', exportLens),
  stageImport: forAccount((accountId, { rows }) => stageImport(accountId, rows)),
  importRows: forLens('edit', importRows),
  importLens: forAccount(async (accountId, payload) => ({ id: await importLens(accountId, payload) })),
  findInLenses: forAccount((accountId, { issueId }) => findInLenses(accountId, issueId)),
};
