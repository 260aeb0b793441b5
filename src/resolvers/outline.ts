import type { followingCalls } from '../contract/following';
import type { outlineCalls } from '../contract/outline';
import { arriveToFollow, arriveToOpen } from '../services/opening/arrive';
import { followLens } from '../services/opening/follow-lens';
import { openLens, saveExpansion } from '../services/opening/open-lens';
import { forLens, forViewer, type Resolvers } from './declare';

export const outlineResolvers: Resolvers<typeof outlineCalls & typeof followingCalls> = {
  openLens: forViewer(arriveToOpen, openLens),
  followLens: forViewer(arriveToFollow, followLens),
  saveExpansion: forLens('view', (access, { level, toggled }) => saveExpansion(access, { level, toggled })),
};
