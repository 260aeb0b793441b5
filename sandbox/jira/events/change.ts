import type { SitePatch } from '../site/change-site';
import type { Site } from '../site/site';
import type { Switches } from '../switches';

/** A change that has been made. Events are worked out from the difference. */
export interface Change {
  before: Site;
  after: Site;
  patch: SitePatch;
  now: number;
  switches: Switches;
  cloudId: string;
  /** Who made it, if it came through the REST API. */
  accountId?: string;
  selfGenerated: boolean;
}
