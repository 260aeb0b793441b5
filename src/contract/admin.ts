import { z } from 'zod';
import { answers, type Done } from './call';

export interface SiteSettings {
  /** During a Jira outage, show rows that could not be verified. */
  showUnverifiedInOutage: boolean;
}

export const adminCalls = {
  getSettings: answers<SiteSettings>().to({}),
  setOutageSetting: answers<Done>().to({ showUnverifiedInOutage: z.boolean() }),
};
