import type { HistoryAction } from '../../contract/history';
import { MAX_COUNTED_ROWS } from '../../contract/limits';
import { issueIdsIn, type PlacedTree } from '../../core/tree/placed-tree';
import { isBack } from '../../core/tree/restore';
import { isOpen } from '../../core/tree/sight';
import { type Subject, type Subjects, subjectsOf } from '../../core/tree/subjects';
import { readSight } from '../rows/sight';
import type { PastEntry } from './past-changes';

/** How much more of an entry is looked at in each round that has not found enough. */
const GROWTH = 8;

export interface PrunedEntry extends Pick<PastEntry, 'requestId' | 'accountId' | 'kind' | 'at'> {
  action: HistoryAction;
  /** The first subjects that the reader sees, up to one more than are counted. */
  seen: Subject[];
  restorable: boolean;
}

interface Search extends Subjects {
  entry: PastEntry;
  seen: Subject[];
}

/**
 * The entries in which this person sees something. Each is searched until enough rows show or none is left, never to
 * a fixed depth, so that the result does not depend on how many are hidden.
 */
export async function pruneEntries(
  accountId: string,
  tree: PlacedTree,
  entries: readonly PastEntry[],
): Promise<PrunedEntry[]> {
  const searches = entries.map((entry): Search => ({ entry, seen: [], ...subjectsOf(tree, entry) }));
  let open = searches;
  for (let from = 0, to = MAX_COUNTED_ROWS + 1; open.length > 0; from = to, to *= GROWTH) {
    const candidates = open.flatMap((search) =>
      search.subjects.slice(from, to).flatMap((subject) => {
        const above = search.issuesAbove(subject);
        return above ? { search, subject, above } : [];
      }),
    );
    const issueIds = new Set(issueIdsIn(candidates.map(({ subject }) => subject.row)));
    for (const { above } of candidates) for (const id of above) issueIds.add(id);
    const sight = await readSight(accountId, [...issueIds]);
    const hidesNothing = (id: string): boolean => sight.visible.has(id) || sight.deleted.has(id);
    for (const { search, subject, above } of candidates) {
      if (search.seen.length <= MAX_COUNTED_ROWS && isOpen(subject.row, sight) && above.every(hidesNothing))
        search.seen.push(subject);
    }
    open = open.filter(({ seen, subjects }) => seen.length <= MAX_COUNTED_ROWS && subjects.length > to);
  }
  return searches
    .filter(({ seen }) => seen.length > 0)
    .map(({ entry: { requestId, accountId: actorId, kind, at }, action, seen }) => ({
      ...{ requestId, accountId: actorId, kind, at, action, seen },
      restorable: action === 'remove' && seen.some(({ row }) => !isBack(tree, row)),
    }));
}
