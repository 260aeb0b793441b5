import type { Announcement } from '../contract/admin';
import { keyPart, readValue, writeValue } from './kvs';

const KEY = 'announcements';

export const dismissedKey = (accountId: string): string => `announcements_dismissed:${keyPart(accountId)}`;

export const readAnnouncements = async (): Promise<Announcement[]> =>
  (await readValue<Announcement[]>(KEY)) ?? [];

export const writeAnnouncements = (announcements: readonly Announcement[]): Promise<void> =>
  writeValue(KEY, announcements);

export const readDismissed = async (accountId: string): Promise<string[]> =>
  (await readValue<string[]>(dismissedKey(accountId))) ?? [];

export const writeDismissed = (accountId: string, ids: readonly string[]): Promise<void> =>
  writeValue(dismissedKey(accountId), ids);
