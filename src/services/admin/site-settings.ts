import type { SiteSettings } from '../../contract/admin';
import { audited } from '../../storage/audit-trail';
import { readSettings, writeSettings } from '../../storage/settings';

export const getSettings = (): Promise<SiteSettings> => readSettings();

export async function setOutageSetting(
  actorId: string,
  { showUnverifiedInOutage }: SiteSettings,
): Promise<void> {
  await audited([{ actorId, action: 'outage-setting', detail: showUnverifiedInOutage ? 'on' : 'off' }], () =>
    writeSettings({ showUnverifiedInOutage }),
  );
}
