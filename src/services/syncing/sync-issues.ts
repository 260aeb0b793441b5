import { mapLimited, together } from '../../core/batching/batches';
import { ALL_ASPECTS } from '../../core/generators/aspects';
import { hasShareLeft } from '../../jira/rate-limiter';
import { digest } from '../../storage/digest';
import { type Hint, LAST_RECHECK_MS, type NewHint, RECHECK_MS } from '../../storage/hints';
import { readHolders } from '../../storage/holdings';
import type { LensInUse } from '../../storage/lenses-in-use';
import { readScopes } from '../../storage/scopes';
import { judgeQueries } from './judge-queries';
import { noteNeighbours, refetch } from './refetch';
import { concerns, mayRearrange, mayShow, type Scopes, watchesOf } from './routing';

/** With less than this left of their share, an author's queries wait for the next hour. */
const POINTS_TO_FOLLOW = 25;

export interface Synced {
  /** By lens, the changed issues that its generators must look at. */
  routed: Map<string, NewHint[]>;
  vouched: ReadonlySet<string>;
  /** Lenses whose fields, and whose rows, may have changed. Neither says that an issue matched. */
  mayShow: LensInUse[];
  mayRearrange: LensInUse[];
  /** Those of the latter whose authors have no points left to follow a change with. */
  unpaid: string[];
  rechecks: NewHint[];
}

export const isRecheck = ({ kind }: Hint): boolean => kind.endsWith('recheck');

/** One hint for each issue, with all the aspects that its hints name. News counts for more than a recheck. */
function merged(hints: readonly Hint[]): Hint[] {
  const byIssue = new Map<string, Hint>();
  const weight = ({ kind }: Hint): number => ['last-recheck', 'recheck', 'swept'].indexOf(kind) >>> 0;
  for (const hint of hints.toSorted((a, b) => weight(a) - weight(b))) {
    const earlier = byIssue.get(hint.subjectId);
    byIssue.set(hint.subjectId, {
      ...hint,
      ...(earlier && {
        aspects: (earlier.aspects ?? ALL_ASPECTS) | (hint.aspects ?? ALL_ASPECTS),
        projectId: earlier.projectId === hint.projectId ? hint.projectId : undefined,
        parentId: hint.parentId ?? earlier.parentId,
        signature: undefined,
        // A recheck that is owed is not dropped for a search's finding.
        kind: hint.kind === 'swept' && earlier.kind === 'recheck' ? 'changed' : hint.kind,
      }),
    });
  }
  return [...byIssue.values()];
}

/** A change that a search found is in the index already. */
function nextLook({ kind }: Hint): Pick<NewHint, 'kind' | 'dueAt'> | undefined {
  if (kind === 'recheck') return { kind: 'last-recheck', dueAt: Date.now() + LAST_RECHECK_MS };
  return kind === 'changed' || kind === 'access'
    ? { kind: 'recheck', dueAt: Date.now() + RECHECK_MS }
    : undefined;
}

async function scopesOf(lenses: readonly LensInUse[]): Promise<Scopes> {
  const authors = lenses.flatMap(({ watches }) =>
    watches.flatMap((one) => (one.scoped && one.authorId) || []),
  );
  return new Map([...(await readScopes(authors))].map(([author, ids]) => [author, new Set(ids)]));
}

async function unpaidAmong(lenses: readonly LensInUse[]): Promise<string[]> {
  const authorsOf = ({ watches }: LensInUse): string[] => watches.flatMap(({ authorId }) => authorId ?? []);
  const spent = await mapLimited([...new Set(lenses.flatMap(authorsOf))], 5, async (author) =>
    (await hasShareLeft(author, POINTS_TO_FOLLOW)) ? undefined : author,
  );
  return lenses
    .filter((lens) => authorsOf(lens).some((id) => spent.includes(id)))
    .map(({ lensId }) => lensId);
}

/** Refetches changed issues and finds the lenses that they concern, at a cost that follows their number alone. */
export async function syncIssues(hints: readonly Hint[], lenses: readonly LensInUse[]): Promise<Synced> {
  const [news, latest] = [hints.filter((hint) => !isRecheck(hint)), merged(hints)];
  const [scopes, holders] = await together([
    scopesOf(lenses),
    readHolders(latest.map((one) => one.subjectId)),
  ]);
  const judging = judgeQueries(lenses, latest, scopes, news.length > 0);
  const look = { lenses, holders, matching: judging.then(({ matches }) => matches) };
  const [judged, ties] = await together([judging, refetch(news, look), look.matching]);
  await noteNeighbours(ties, look);

  const stirring = latest.filter((hint) => lenses.some((lens) => mayRearrange(lens, hint, scopes)));
  const parentOf = ({ subjectId, parentId }: Hint): string | undefined =>
    ties.get(subjectId)?.parentId ?? parentId ?? undefined;
  const parents = await readHolders([...new Set(stirring.flatMap((hint) => parentOf(hint) ?? []))]);
  const unpaid = await unpaidAmong(
    lenses.filter((lens) => stirring.some((hint) => mayRearrange(lens, hint, scopes))),
  );
  for (const lensId of unpaid) judged.unjudged.add(lensId);
  const [routed, rechecks] = [new Map<string, NewHint[]>(), [] as NewHint[]];
  for (const hint of stirring) {
    const { subjectId, projectId, aspects } = hint;
    const own = {
      matches: (judged.matches.get(subjectId) ?? []).sort(),
      holders: holders.get(subjectId) ?? [],
      parentHolders: parents.get(parentOf(hint) ?? '') ?? [],
    };
    const concerned = new Set(lenses.filter((lens) => concerns(lens, hint, scopes, own)));
    const signature = digest(
      own.matches,
      [...concerned].map(({ lensId }) => lensId),
    );
    // A recheck that finds what the last look found is news only to filters, which are not asked here.
    const isNews = !hint.signature || !signature.startsWith(hint.signature);
    for (const lens of lenses) {
      const watches = watchesOf(lens, hint, scopes);
      const asked = concerned.has(lens) && (isNews || watches.some(({ filter }) => filter));
      if (!asked && !(watches.length > 0 && judged.unjudged.has(lens.lensId))) continue;
      if (!routed.has(lens.lensId)) routed.set(lens.lensId, []);
      routed.get(lens.lensId)?.push({ kind: 'changed', subjectId });
    }
    const next = nextLook(hint);
    if (next) rechecks.push({ ...next, subjectId, projectId, aspects, parentId: parentOf(hint), signature });
  }
  // Pages ask every few minutes anyway, which is soon enough for what a last recheck finds.
  const told = stirring.filter(({ kind }) => kind !== 'last-recheck');
  const shows = (lens: LensInUse, hint: Hint): boolean =>
    mayShow(lens, hint, scopes) || (holders.get(hint.subjectId)?.includes(lens.lensId) ?? false);
  return {
    ...{ routed, rechecks, unpaid, vouched: judged.vouched },
    mayShow: lenses.filter((lens) => news.some((hint) => shows(lens, hint))),
    mayRearrange: lenses.filter((lens) => told.some((hint) => mayRearrange(lens, hint, scopes))),
  };
}
