import type { lensCalls } from '../contract/lenses';
import {
  createLens,
  duplicateLens,
  purgeLens,
  restoreLens,
  trashLens,
  updateLens,
} from '../services/lenses/lens-lifecycle';
import { listLenses, listTrash, setFavourite } from '../services/lenses/lens-list';
import { forAccount, forLens, type Resolvers } from './declare';

export const lensResolvers: Resolvers<typeof lensCalls> = {
  createLens: forAccount(async (accountId, payload) => ({ id: await createLens(accountId, payload) })),
  listLenses: forAccount(listLenses),
  updateLens: forLens('edit', updateLens),
  duplicateLens: forLens('view', async (access, payload) => ({ id: await duplicateLens(access, payload) })),
  setFavourite: forLens('view', (access, { favourite }) => setFavourite(access, favourite)),
  deleteLens: forLens('control', trashLens),
  listTrash: forAccount(listTrash),
  restoreLens: forLens('control', restoreLens, 'trashed'),
  purgeLens: forLens('control', purgeLens, 'trashed'),
};
