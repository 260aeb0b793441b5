import { HOUR, MINUTE, pause } from '../../contract/time';
import type { LensInUse } from '../../storage/lenses-in-use';
import { announceChange } from '../live/live-updates';

/** An open page marks its lens as used every hour. */
const OPEN_MS = HOUR + 10 * MINUTE;
/** A hint is two of Realtime's 50 operations a second, and people's own changes need theirs. */
const HINT_EVERY_MS = 70;

export const pauseUntil = async (time: number): Promise<void> => {
  if (time > Date.now()) await pause(time - Date.now());
};

/**
 * Tells the pages of `lenses` to ask again, at the next whole number of beats after `start`. Work on a change takes
 * longer if it matched, and the beat keeps that from showing in the hint's time.
 */
export async function tellPages(lenses: readonly LensInUse[], start: number, beatMs: number): Promise<void> {
  let at = start + Math.max(1, Math.ceil((Date.now() - start) / beatMs)) * beatMs;
  for (const { lensId } of lenses.filter(({ usedAt }) => start - usedAt < OPEN_MS)) {
    await pauseUntil(at);
    at = Date.now() + HINT_EVERY_MS;
    await announceChange(lensId);
  }
}
