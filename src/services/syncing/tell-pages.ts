import { pause } from '../../contract/time';
import type { LensInUse } from '../../storage/lenses-in-use';
import { announceChange } from '../live/live-updates';

/** A hint is two of Realtime's 50 operations a second, and people's own changes need theirs. */
const HINT_EVERY_MS = 70;

export const pauseUntil = async (time: number): Promise<void> => {
  if (time > Date.now()) await pause(time - Date.now());
};

/**
 * When to hint at work that began at `start` and is done: on the next beat. Work on a change takes longer if it matched,
 * and the beat keeps that from showing in the hint's time.
 */
export const nextBeat = (start: number, beatMs: number): number =>
  start + Math.max(1, Math.ceil((Date.now() - start) / beatMs)) * beatMs;

/** Tells the open pages of `lenses` to ask again, from `time` on. */
export async function tellPages(lenses: readonly LensInUse[], time: number): Promise<void> {
  let at = time;
  for (const { lensId } of lenses.filter(({ watched }) => watched)) {
    await pauseUntil(at);
    at = Date.now() + HINT_EVERY_MS;
    await announceChange(lensId);
  }
}
