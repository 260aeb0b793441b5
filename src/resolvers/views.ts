import type { viewCalls } from '../contract/views';
import { createView, deleteView, saveOwnView, setDefaultView, updateView } from '../services/views/views';
import { forLens, type Resolvers } from './declare';

export const viewResolvers: Resolvers<typeof viewCalls> = {
  createView: forLens('edit', async (access, payload) => ({ id: await createView(access, payload) })),
  updateView: forLens('edit', updateView),
  setDefaultView: forLens('edit', (access, { viewId }) => setDefaultView(access, viewId)),
  deleteView: forLens('edit', (access, { viewId }) => deleteView(access, viewId)),
  saveOwnView: forLens('view', saveOwnView),
};
