import type { outlineCalls } from '../contract/outline';
import { openLens, saveExpansion } from '../services/opening/open-lens';
import { forLens, type Resolvers } from './declare';

export const outlineResolvers: Resolvers<typeof outlineCalls> = {
  openLens: forLens('view', openLens),
  saveExpansion: forLens('view', (access, { level, toggled }) => saveExpansion(access, { level, toggled })),
};
