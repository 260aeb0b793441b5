import type { adminCalls } from '../contract/admin';
import { getSettings, setOutageSetting } from '../services/site-settings';
import { forAdmin, type Resolvers } from './declare';

export const adminResolvers: Resolvers<typeof adminCalls> = {
  getSettings: forAdmin(getSettings),
  setOutageSetting: forAdmin(setOutageSetting),
};
