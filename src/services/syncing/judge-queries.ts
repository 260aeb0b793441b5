import { mapLimited, together } from '../../core/batching/batches';
import { ShareSpent } from '../../jira/budget';
import { failedWith } from '../../jira/jira-error';
import { matchJql } from '../../jira/jql';
import { findProblems } from '../../jira/query-validity';
import { BACKGROUND } from '../../jira/request';
import type { Hint } from '../../storage/hints';
import type { LensInUse, Watch } from '../../storage/lenses-in-use';
import { chargedTo } from '../platform/invocation';
import { type Scopes, watchesOf } from './routing';

/** Up to this many of one author's queries share calls with everybody's. More are asked apart, at their cost. */
const POOLED_PER_AUTHOR = 10;

export interface Judged {
  /** By issue, the conditions that it meets. */
  matches: Map<string, string[]>;
  /** Lenses whose queries Jira has just called valid. */
  vouched: Set<string>;
  /** Lenses whose own run must judge the changes, as one of their queries is too long, in doubt or not paid for. */
  unjudged: Set<string>;
}

function byPayer(watches: readonly Watch[]): Map<string | undefined, Watch[]> {
  const byAuthor = new Map<string | undefined, Watch[]>();
  for (const watch of watches) {
    if (!byAuthor.has(watch.authorId)) byAuthor.set(watch.authorId, []);
    byAuthor.get(watch.authorId)?.push(watch);
  }
  const groups = [...byAuthor];
  const isMany = ([, own]: (typeof groups)[number]): boolean =>
    new Set(own.map(({ where }) => where)).size > POOLED_PER_AUTHOR;
  const pooled = groups.filter((group) => !isMany(group)).flatMap(([, own]) => own);
  return new Map([...groups.filter(isMany), [undefined, pooled]]);
}

/**
 * Asks Jira which queries the changed issues meet, of those that the changes could matter to. With `validate`, also
 * whether those lenses' queries are still valid: one that is not matches nothing, without an error.
 */
export async function judgeQueries(
  lenses: readonly LensInUse[],
  hints: readonly Hint[],
  scopes: Scopes,
  validate: boolean,
): Promise<Judged> {
  const [stirred, issueIds] = [new Set<Watch>(), new Set<string>()];
  for (const hint of hints) {
    for (const watch of lenses.flatMap((lens) => watchesOf(lens, hint, scopes))) {
      stirred.add(watch);
      issueIds.add(hint.subjectId);
    }
  }
  const asking = lenses.filter(({ watches }) => watches.some((watch) => stirred.has(watch)));
  const [matches, doubtful] = [new Map<string, string[]>(), new Set<string | undefined>([undefined])];
  const judge = async (watches: readonly Watch[]): Promise<void> => {
    const wheresOf = (some: readonly Watch[]): string[] => some.flatMap(({ where }) => where ?? []);
    const inserting = wheresOf(watches.filter((watch) => stirred.has(watch) && !watch.filter));
    try {
      const [matched, problems] = await together([
        matchJql(BACKGROUND, inserting, [...issueIds]),
        findProblems(validate ? wheresOf(watches) : []),
      ]);
      for (const where of problems.keys()) doubtful.add(where);
      for (const [where, ids] of matched)
        for (const id of ids ?? []) matches.set(id, [...(matches.get(id) ?? []), where]);
    } catch (error) {
      if (!(error instanceof ShareSpent) && !failedWith(error, 'rejected')) throw error;
      for (const { where } of watches) doubtful.add(where);
    }
  };
  await mapLimited([...byPayer(asking.flatMap(({ watches }) => watches))], 3, ([accountId, watches]) =>
    chargedTo({ accountId }, () => judge(watches)),
  );
  const isSound = ({ failing, watches }: LensInUse): boolean =>
    !failing && watches.every(({ where }) => !doubtful.has(where));
  const idsOf = (some: readonly LensInUse[]): Set<string> => new Set(some.map(({ lensId }) => lensId));
  return {
    matches,
    vouched: idsOf(validate ? asking.filter(isSound) : []),
    unjudged: idsOf(asking.filter((lens) => !isSound(lens))),
  };
}
