import { chunks } from '../../core/batching/batches';
import type { Edges } from '../../core/generators/results';
import { compareKeys } from '../../core/issues/field-order';
import { unpackIssues } from '../../core/issues/issue-page';
import { BACKGROUND } from '../../jira/request';
import { readIdsToFetch, readIssues } from '../../storage/issues';
import { refreshIssues } from '../caching/issue-cache';
import { rankFieldId } from '../caching/rank-field';
import type { Work } from './work';

const ISSUES_PER_LOAD = 5_000;
/** After every Rank. */
const UNRANKED = '~';

async function readRanks(work: Work, fieldId: string, ids: readonly string[]): Promise<[string, string][]> {
  const ranks: [string, string][] = [];
  const fields = [fieldId];
  for (const slice of chunks(ids, ISSUES_PER_LOAD)) {
    const lacking = await readIdsToFetch(slice, { fields, relations: false, unseen: false });
    await refreshIssues(lacking, { fields, beforeCall: work.checkTime });
    for (const issue of unpackIssues({ issues: await readIssues(slice, { fields }), refs: {} })) {
      const rank = issue.fields[fieldId];
      if (typeof rank === 'string') ranks.push([issue.id, rank]);
    }
  }
  return ranks;
}

/** Each list by the cached Rank of its issues. Those without one come last, in the order that they had. */
export async function inRankOrder(work: Work, lists: Edges['to']): Promise<Edges['to']> {
  const several = Object.values(lists).filter((ids) => ids.length > 1);
  const fieldId = several.length > 0 ? await rankFieldId(BACKGROUND) : undefined;
  if (!fieldId) return lists;
  const ranks = new Map(await readRanks(work, fieldId, several.flat()));

  // Jira now and then rewrites every Rank with another first digit and sends no event, so old and new do not compare.
  const mixed = several
    .filter((ids) => new Set(ids.flatMap((id) => ranks.get(id)?.[0] ?? [])).size > 1)
    .flat();
  await refreshIssues(mixed, { fields: [fieldId], beforeCall: work.checkTime });
  for (const [id, rank] of await readRanks(work, fieldId, mixed)) ranks.set(id, rank);

  const byRank = (a: string, b: string): number =>
    compareKeys(ranks.get(a) ?? UNRANKED, ranks.get(b) ?? UNRANKED);
  return Object.fromEntries(Object.entries(lists).map(([from, ids]) => [from, ids.toSorted(byRank)]));
}
