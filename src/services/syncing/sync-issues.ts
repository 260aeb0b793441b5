import { MINUTE } from '../../contract/time';
import { readBlockedProjects } from '../../storage/blocked-projects';
import { digest } from '../../storage/digest';
import { addHints, type Hint, type NewHint, SITE } from '../../storage/hints';
import { readHolders } from '../../storage/holdings';
import { readAccessFacts } from '../../storage/issue-access';
import { markStale } from '../../storage/issue-states';
import { type IssueRecord, readChildIds } from '../../storage/issues';
import { type LensInUse, readLensesInUse } from '../../storage/lenses-in-use';
import { refreshIssues } from '../caching/issue-cache';
import { dropDeleted } from '../rows/deleted-issues';
import { concerned, generates, matchQueries } from './routing';

/** Jira's index lags by seconds to minutes, so each change is looked at twice more. */
export const RECHECK_MS = 20_000;
const LAST_RECHECK_MS = 4 * MINUTE;

export interface Synced {
  /** By lens, the changed issues that its generators must look at. */
  routed: Map<string, string[]>;
  /** Lenses in use that hold a changed issue. */
  touched: Set<string>;
  rechecking: boolean;
}

interface Look {
  lenses: LensInUse[];
  holders: Map<string, string[]>;
  matches: Map<string, string[]>;
}

/** Fetches the changed issues that matter to a lens in use. For the rest, and in a project that a policy blocks, a mark on any cached copy is enough. */
async function refetch(
  hints: readonly Hint[],
  { lenses, holders, matches }: Look,
): Promise<Map<string, IssueRecord>> {
  const inUse = new Set(lenses.map(({ lensId }) => lensId));
  const matters = (id: string): boolean =>
    matches.has(id) || (holders.get(id) ?? []).some((lensId) => inUse.has(lensId));
  const ids = [...new Set(hints.map(({ subjectId }) => subjectId))];
  const saidDeleted = [
    ...new Set(hints.filter(({ kind }) => kind === 'deleted').map(({ subjectId }) => subjectId)),
  ];
  const [known, marked] = [await readAccessFacts(ids), await readBlockedProjects()];
  const paused = new Set(
    ids.filter((id) => marked.some((project) => project.id === known.get(id)?.projectId)),
  );
  const deleting =
    (await readChildIds(saidDeleted)).length > 0
      ? saidDeleted
      : saidDeleted.filter((id) => known.has(id) || holders.has(id));
  // Only an issue's own fields tell whether an extender has gained it.
  const extending = lenses.some(({ children, links }) => children || links);
  const wanted = new Set([...deleting, ...ids.filter((id) => !paused.has(id) && (extending || matters(id)))]);

  await markStale(
    ids.filter((id) => paused.has(id) || !matters(id)),
    false,
  );
  const fetched = await refreshIssues([...wanted], { keep: ({ id }) => matters(id) });
  // An event is a hint: the issue is deleted only if Jira also fails to give it.
  await dropDeleted(deleting.filter((id) => !fetched.has(id)));
  return fetched;
}

/** An issue that has just come into the app's sight appears among the links of issues that did not change. */
async function noteNeighbours(
  fetched: Iterable<IssueRecord>,
  { lenses, holders }: Look,
  batch: ReadonlySet<string>,
): Promise<void> {
  const linking = lenses.filter(({ links }) => links).map(({ lensId }) => lensId);
  if (linking.length === 0) return;
  const isHeld = (lensIds: string[] = []): boolean => lensIds.some((lensId) => linking.includes(lensId));
  const outsiders = [...fetched].filter(({ id }) => !isHeld(holders.get(id)));
  const linked = new Set(
    outsiders.flatMap(({ relations }) => relations?.links.map(({ issueId }) => issueId) ?? []),
  );
  const held = [...(await readHolders([...linked].filter((id) => !batch.has(id))))].filter(([, lensIds]) =>
    isHeld(lensIds),
  );
  await addHints(
    SITE,
    held.map(([subjectId]) => ({ kind: 'changed', subjectId })),
  );
}

function nextLook(hint: Hint, lenses: readonly LensInUse[]): Pick<NewHint, 'kind' | 'dueAt'> | undefined {
  if (hint.kind === 'last-recheck' || hint.kind === 'deleted' || lenses.length === 0) return undefined;
  return hint.kind !== 'recheck' && lenses.some(generates)
    ? { kind: 'recheck', dueAt: Date.now() + RECHECK_MS }
    : { kind: 'last-recheck', dueAt: Date.now() + LAST_RECHECK_MS };
}

/** Refetches changed issues and finds the lenses that they concern, at a cost that follows their number alone. */
export async function syncIssues(hints: readonly Hint[]): Promise<Synced> {
  const isRecheck = ({ kind }: Hint): boolean => kind.endsWith('recheck');
  const news = hints.filter((hint) => !isRecheck(hint));
  const latest = new Map([...hints.filter(isRecheck), ...news].map((hint) => [hint.subjectId, hint]));
  const ids = [...latest.keys()];
  const lenses = await readLensesInUse();
  const look = { lenses, holders: await readHolders(ids), matches: await matchQueries(lenses, ids) };
  const fetched = await refetch(news, look);
  await noteNeighbours(fetched.values(), look, new Set(news.map(({ subjectId }) => subjectId)));

  const parentOf = ({ subjectId, parentId }: Hint): string | undefined =>
    fetched.get(subjectId)?.relations?.parentId ?? parentId ?? undefined;
  const parents = await readHolders([
    ...new Set([...latest.values()].flatMap((hint) => parentOf(hint) ?? [])),
  ]);
  const synced: Synced = { routed: new Map(), touched: new Set(), rechecking: false };
  const rechecks: NewHint[] = [];
  for (const [id, hint] of latest) {
    const ties = {
      matches: look.matches.get(id) ?? [],
      holders: look.holders.get(id) ?? [],
      parentHolders: parents.get(parentOf(hint) ?? '') ?? [],
    };
    const lensesConcerned = concerned(lenses, ties);
    const signature = digest(
      ties.matches,
      lensesConcerned.map(({ lensId }) => lensId),
    );
    // A recheck that finds what the last look found is news only to filters, which are not asked here.
    for (const { lensId } of lensesConcerned.filter(
      ({ filters }) => filters || signature !== hint.signature,
    )) {
      const routed = synced.routed.get(lensId) ?? [];
      synced.routed.set(lensId, routed);
      routed.push(id);
    }
    if (!isRecheck(hint))
      for (const { lensId } of lenses) if (ties.holders.includes(lensId)) synced.touched.add(lensId);
    const next = nextLook(hint, lenses);
    if (next) rechecks.push({ ...next, subjectId: id, parentId: parentOf(hint), signature });
  }
  await addHints(SITE, rechecks);
  synced.rechecking = rechecks.some(({ kind }) => kind === 'recheck');
  return synced;
}
