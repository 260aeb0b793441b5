import type { generatorCalls } from '../contract/generators';
import { addGenerator, getGenerator, updateGenerator } from '../services/generating/edit-generators';
import {
  getJqlVocabulary,
  listLinkTypes,
  previewJql,
  suggestJqlValues,
} from '../services/generating/jql-help';
import { createLensFrom, searchSources } from '../services/generating/lens-from-source';
import { watchLens } from '../services/live/live-updates';
import { refreshLens } from '../services/runs/run-requests';
import { forAccount, forLens, type Resolvers } from './declare';

export const generatorResolvers: Resolvers<typeof generatorCalls> = {
  addGenerator: forLens('edit', addGenerator),
  updateGenerator: forLens('edit', updateGenerator),
  getGenerator: forLens('edit', (access, { rowId }) => getGenerator(access, rowId)),
  refreshLens: forLens('view', refreshLens),
  watchLens: forLens('view', ({ lens }) => watchLens(lens.id)),
  previewJql: forAccount((accountId, { jql, unfinished }) => previewJql(accountId, jql, unfinished)),
  getJqlVocabulary: forAccount(getJqlVocabulary),
  suggestJqlValues: forAccount(async (accountId, { field, typed }) => ({
    values: await suggestJqlValues(accountId, field, typed),
  })),
  listLinkTypes: forAccount(async (accountId) => ({ linkTypes: await listLinkTypes(accountId) })),
  searchSources: forAccount(async (accountId, { type, query }) => ({
    sources: await searchSources(accountId, type, query),
  })),
  createLensFrom: forAccount(async (accountId, payload) => ({
    id: await createLensFrom(accountId, payload),
  })),
};
