import { AsyncLocalStorage } from 'node:async_hooks';
import { pause } from '../contract/time';

/** So many statements may go without a pause. A job that needs no more never pays for a look at the site. */
const BURST = 3;
const LOOK_EVERY_MS = 10_000;

interface Pace {
  lookAtSite: () => Promise<number>;
  statements: number;
  gapMs: Promise<number>;
  lookedAt: number;
  /** When the statements so far would have ended, had each waited its gap. */
  owedUntil: number;
}

const paces = new AsyncLocalStorage<Pace>();

/** Spaces the statements of `work` by as many milliseconds as `lookAtSite` gives. */
export const paced = <Out>(lookAtSite: Pace['lookAtSite'], work: () => Out): Out =>
  paces.run({ lookAtSite, statements: 0, gapMs: Promise.resolve(0), lookedAt: 0, owedUntil: 0 }, work);

/** Resolves when the next statement may go. Outside `paced`, that is at once. */
export async function nextStatement(): Promise<void> {
  const pace = paces.getStore();
  if (!pace || ++pace.statements <= BURST) return;
  if (Date.now() - pace.lookedAt > LOOK_EVERY_MS) {
    pace.lookedAt = Date.now();
    pace.gapMs = paces.exit(pace.lookAtSite);
  }
  const gapMs = await pace.gapMs;
  pace.owedUntil = Math.max(Date.now(), pace.owedUntil) + gapMs;
  const waitMs = pace.owedUntil - BURST * gapMs - Date.now();
  if (gapMs > 0 && waitMs > 0) await pause(waitMs);
}
