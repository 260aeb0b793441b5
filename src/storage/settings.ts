import type { SiteSettings } from '../contract/admin';
import { readValue, writeValue } from './kvs';

const KEY = 'settings';

export async function readSettings(): Promise<SiteSettings> {
  return { showUnverifiedInOutage: false, ...(await readValue<Partial<SiteSettings>>(KEY)) };
}

export const writeSettings = (settings: SiteSettings): Promise<void> => writeValue(KEY, settings);
