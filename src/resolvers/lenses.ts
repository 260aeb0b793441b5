import type { lensCalls } from '../contract/lenses';
import { createLens, purgeLens, restoreLens, trashLens, updateLens } from '../services/lenses/lens-lifecycle';
import { listLenses, listTrash, setFavourite } from '../services/lenses/lens-list';
import { duplicateLens } from '../services/transfer/duplicate-lens';
import { forAccount, forLens, type Resolvers } from './declare';

export const lensResolvers: Resolvers<typeof lensCalls> = {
  createLens: forAccount(async (accountId, payload) => ({ id: await createLens(accountId, payload) })),
  listLenses: forAccount(listLenses),
  updateLens: forLens('edit', updateLens),
  duplicateLens: forLens('view', duplicateLens),
  setFavourite: forLens('view', (access, { favourite }) => setFavourite(access, favourite)),
  deleteLens: forLens('control', trashLens),
  listTrash: forAccount(listTrash),
  restoreLens: forLens('control', restoreLens, 'trashed'),
  purgeLens: forLens('control', purgeLens, 'trashed'),
};
