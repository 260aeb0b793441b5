import type { News } from '../../contract/following';
import { packedAmong } from '../../storage/id-packing';
import type { Head } from '../../storage/lens-head';
import { issueIdsOfPair } from '../../storage/plans';

/** Tells of a kind or a lag that has changed between two of the issues shown, and of no other. */
export function planNews({ dependencyChanges }: Head, shown: string): Pick<News, 'plan'> {
  const seen = new Set(
    packedAmong(shown, new Set(dependencyChanges.flatMap(({ id }) => issueIdsOfPair(id)))),
  );
  const changes = dependencyChanges.filter(({ id }) => issueIdsOfPair(id).every((end) => seen.has(end)));
  // A sum, unlike the latest, also changes with a write that lands late.
  return changes.length > 0 ? { plan: { version: changes.reduce((sum, { at }) => sum + at, 0) } } : {};
}
