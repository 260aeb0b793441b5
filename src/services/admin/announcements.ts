import type { Announcement } from '../../contract/admin';
import type { Payload } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import { newId } from '../../contract/ids';
import { together } from '../../core/batching/batches';
import {
  readAnnouncements,
  readDismissed,
  writeAnnouncements,
  writeDismissed,
} from '../../storage/announcements';
import { audited } from '../../storage/audit-trail';
import { digest } from '../../storage/digest';

const MOST_AT_ONCE = 3;

export const listPostedAnnouncements = (): Promise<Announcement[]> => readAnnouncements();

export async function postAnnouncement(
  actorId: string,
  { message, tone = 'information', requestId }: Payload<'postAnnouncement'>,
): Promise<string> {
  const id = requestId ? digest(actorId, requestId) : newId();
  const posted = await readAnnouncements();
  if (posted.some((one) => one.id === id)) return id;
  if (posted.length >= MOST_AT_ONCE)
    throw new LensError(
      'LIMIT',
      `At most ${MOST_AT_ONCE} announcements can stand at once. Remove one first.`,
    );
  await audited([{ actorId, action: 'announce', detail: [...message].slice(0, 200).join('') }], () =>
    writeAnnouncements([{ id, message, tone, postedAt: Date.now() }, ...posted]),
  );
  return id;
}

export async function removeAnnouncement(actorId: string, id: string): Promise<void> {
  const posted = await readAnnouncements();
  if (!posted.some((one) => one.id === id)) return;
  await audited([{ actorId, action: 'unannounce' }], () =>
    writeAnnouncements(posted.filter((one) => one.id !== id)),
  );
}

export async function listAnnouncements(accountId: string): Promise<Announcement[]> {
  const posted = await readAnnouncements();
  const dismissed = posted.length > 0 ? await readDismissed(accountId) : [];
  return posted.filter(({ id }) => !dismissed.includes(id));
}

/** Keeps only ids that are still posted, so the list cannot grow. */
export async function dismissAnnouncement(accountId: string, id: string): Promise<void> {
  const [posted, dismissed] = await together([readAnnouncements(), readDismissed(accountId)]);
  await writeDismissed(
    accountId,
    posted.map((one) => one.id).filter((one) => one === id || dismissed.includes(one)),
  );
}
