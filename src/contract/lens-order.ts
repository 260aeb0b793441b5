import type { LensSummary, TrashedLens } from './lenses';

// Apart from the payload schemas, which the browser must not load.

const names = new Intl.Collator('en', { numeric: true });

/** The orders of the two lists. */
export const byName = (a: LensSummary, b: LensSummary): number => names.compare(a.name, b.name);
export const latestTrashed = (a: TrashedLens, b: TrashedLens): number => b.trashedAt - a.trashedAt;
