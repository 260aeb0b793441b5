import { chunks, mapLimited } from '../../core/batching/batches';
import { bulkFetch, issuesPerFetch } from '../../jira/fetch-issues';
import { type JiraIssue, relationsOf } from '../../jira/issue-records';
import { JiraError } from '../../jira/jira-error';
import { BACKGROUND } from '../../jira/request';
import { MINUTE } from '../../contract/time';
import { readBlockedProjects } from '../../storage/blocked-projects';
import { addHints, type Hint, SITE } from '../../storage/hints';
import { readHolders } from '../../storage/holdings';
import { readAccessFacts } from '../../storage/issue-access';
import { markStale, markUnseen } from '../../storage/issue-states';
import { readChildIds, type Relations } from '../../storage/issues';
import type { LensInUse } from '../../storage/lenses-in-use';
import { planFetch } from '../caching/fetch-plan';
import { storeIssues } from '../caching/issue-cache';
import { reportError } from '../platform/error-reports';
import { dropDeleted } from '../rows/deleted-issues';
import { extendsBy } from './routing';

const DROP_AGAIN_MS = 5 * MINUTE;

export interface Look {
  lenses: readonly LensInUse[];
  holders: ReadonlyMap<string, string[]>;
  /** Gives the issues that meet some query. Jira is being asked meanwhile. */
  matching: Promise<ReadonlyMap<string, unknown>>;
}

/** Issues of a project that a policy blocks are not fetched in the background. */
async function pausedAmong(ids: readonly string[]): Promise<Set<string>> {
  const marked = new Set((await readBlockedProjects()).map(({ id }) => id));
  const facts = await readAccessFacts(marked.size > 0 ? ids : []);
  return new Set(ids.filter((id) => marked.has(facts.get(id)?.projectId ?? '')));
}

/** Of the issues that are said to be deleted, those of which Lens knows anything. */
async function worthDeleting(hints: readonly Hint[], { holders }: Look): Promise<string[]> {
  const ids = [...new Set(hints.filter(({ kind }) => kind === 'deleted').map(({ subjectId }) => subjectId))];
  if ((await readChildIds(ids)).length > 0) return ids;
  const known = await readAccessFacts(ids);
  return ids.filter((id) => known.has(id) || holders.has(id));
}

/** One lens that cannot be changed must not hold up the sync, so that is tried again later. */
async function drop(ids: readonly string[]): Promise<void> {
  try {
    await dropDeleted(ids);
  } catch (error) {
    if (error instanceof JiraError) throw error;
    await reportError('sync', error);
    const dueAt = Date.now() + DROP_AGAIN_MS;
    await addHints(
      SITE,
      ids.map((subjectId) => ({ kind: 'deleted', subjectId, dueAt })),
    );
  }
}

/** Fetches the changed issues that matter to a lens in use, and gives their ties. For the rest, a mark on any copy is enough. */
export async function refetch(hints: readonly Hint[], look: Look): Promise<Map<string, Relations>> {
  const { lenses, holders } = look;
  const ids = [...new Set(hints.map(({ subjectId }) => subjectId))];
  if (ids.length === 0) return new Map();
  const inUse = new Set(lenses.map(({ lensId }) => lensId));
  const isHeld = (id: string): boolean => (holders.get(id) ?? []).some((lensId) => inUse.has(lensId));
  const [paused, deleting] = [await pausedAmong(ids), await worthDeleting(hints, look)];
  // Only an issue's own fields tell whether an extender has gained it.
  const mattering = hints
    .filter((hint) => isHeld(hint.subjectId) || lenses.some((lens) => extendsBy(lens, hint)))
    .map(({ subjectId }) => subjectId);
  const wanted = [...new Set([...deleting, ...mattering.filter((id) => !paused.has(id))])];
  await markStale(
    ids.filter((id) => paused.has(id) || !isHeld(id)),
    false,
  );
  const ties = new Map<string, Relations>();
  await mapLimited(chunks(wanted, issuesPerFetch()), 2, async (slice) => {
    const plan = await planFetch(BACKGROUND, [], slice);
    const fetchedAt = Date.now();
    const issues = await bulkFetch(BACKGROUND, slice, plan.jiraFields);
    for (const issue of issues) ties.set(issue.id, relationsOf(issue));
    const matching = await look.matching.catch(() => new Map<string, unknown>());
    const isKept = ({ id }: JiraIssue): boolean => isHeld(id) || matching.has(id);
    await storeIssues(plan, issues.filter(isKept), fetchedAt);
  });
  await markUnseen(wanted.filter((id) => !ties.has(id)));
  // An event is a hint: the issue is deleted only if Jira also fails to give it.
  await drop(deleting.filter((id) => !ties.has(id)));
  return ties;
}

/** An issue that has just come into the app's sight appears among the links of issues that did not change. */
export async function noteNeighbours(ties: ReadonlyMap<string, Relations>, look: Look): Promise<void> {
  const linking = look.lenses.filter(({ links }) => links).map(({ lensId }) => lensId);
  if (linking.length === 0) return;
  const isHeld = (lensIds: string[] = []): boolean => lensIds.some((lensId) => linking.includes(lensId));
  const linked = [...ties].flatMap(([id, { links }]) =>
    isHeld(look.holders.get(id)) ? [] : links.map(({ issueId }) => issueId),
  );
  const holders = await readHolders([...new Set(linked)].filter((id) => !ties.has(id)));
  await addHints(
    SITE,
    [...holders].flatMap(([subjectId, lensIds]) => (isHeld(lensIds) ? { kind: 'swept', subjectId } : [])),
  );
}
