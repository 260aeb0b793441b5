import { HOUR, MINUTE } from '../contract/time';
import { deleteWhere } from './bulk-writes';
import { digest } from './digest';
import { type Part, selectJoined } from './joined-read';
import type { LensRecord } from './lenses';
import { select, write } from './sql';

/** A page that someone is looking at asks every five minutes at least, and renews its row if it is this old. */
export const RENEW_AFTER_MS = 4 * MINUTE;
const PRESENT_MS = 10 * MINUTE;
/** A lens that has announced a change this recently has pages that are asking. */
const CHANGING_MS = 30_000;
const ARRIVING_MS = 10_000;

const COUNTS = 'COUNT(*) AS pages, COUNT(DISTINCT w.person) AS people';
const WATCHERS = 'lens_watchers w LEFT JOIN lens_runs r ON r.lens_id = w.lens_id';

/** The open pages that share the site's statements with a lens's own: these, and those of every lens that is changing. */
export interface Audience {
  pages: number;
  people: number;
}

export const audiencePart = (lensId: string): Part => ({
  columns: COUNTS,
  from: `${WATCHERS} WHERE w.seen_at > ? AND (w.lens_id = ? OR r.hinted_at > ?)`,
  params: [Date.now() - PRESENT_MS, lensId, Date.now() - CHANGING_MS],
});

export async function readAudience(lensId: string): Promise<Audience> {
  const { audience } = await selectJoined<{ audience: Audience }>({ audience: audiencePart(lensId) });
  return audience[0] ?? { pages: 0, people: 0 };
}

/** The pages that are asking anywhere on the site: those of changing lenses, and those that have just opened one. */
export async function readSiteAudience(): Promise<Audience> {
  const [audience] = await select<Record<keyof Audience, string>>(
    `SELECT ${COUNTS} FROM ${WATCHERS} WHERE w.seen_at > ? AND (w.seen_at > ? OR r.hinted_at > ?)`,
    ...[Date.now() - PRESENT_MS, Date.now() - ARRIVING_MS, Date.now() - CHANGING_MS],
  );
  return { pages: Number(audience?.pages ?? 0), people: Number(audience?.people ?? 0) };
}

/** A row names the person only by a digest, which is enough to count them. */
export async function notePresence(lens: LensRecord, accountId: string, page: number): Promise<void> {
  await write(
    `INSERT INTO lens_watchers (lens_id, person, page, seen_at) VALUES (?, ?, ?, ?)
     ON DUPLICATE KEY UPDATE seen_at = VALUES(seen_at)`,
    ...[lens.id, digest(accountId), page, Date.now()],
  );
}

export const deleteGoneWatchers = (): Promise<void> =>
  deleteWhere('lens_watchers', 'seen_at < ?', Date.now() - HOUR);
