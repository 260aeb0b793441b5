import type { Payload, Result } from '../../contract/calls';
import type { RankResult } from '../../contract/dropping';
import { LensError } from '../../contract/errors';
import { mapLimited } from '../../core/batching/batches';
import { bulkFetch } from '../../jira/fetch-issues';
import { findRankNeighbour, putRank, rankIn } from '../../jira/rank';
import { asUser } from '../../jira/request';
import type { Access } from '../access/permission-service';
import { rankFieldId } from '../caching/rank-field';
import { afterWrite } from '../editing/issue-in-lens';
import { issueNotShown, refusalOf } from '../editing/refusals';
import { optional } from '../platform/error-reports';

async function readRanks(accountId: string, fieldId: string, ids: string[]): Promise<Map<string, string>> {
  const issues = await bulkFetch(asUser(accountId), [...new Set(ids)], [fieldId]);
  return new Map(issues.map((issue) => [issue.id, rankIn(issue, fieldId) ?? '']));
}

/** Rank is one order for the whole site, so an undo needs the neighbour there, which the lens may not hold. */
async function placeOf(
  accountId: string,
  fieldId: string,
  rank: string,
  among: Parameters<typeof findRankNeighbour>[3],
): Promise<RankResult['was']> {
  for (const side of ['before', 'after'] as const) {
    const anchorId = await findRankNeighbour(accountId, fieldId, { rank, side }, among);
    if (anchorId) return { rank, side, anchorId };
  }
  return undefined;
}

export async function rankIssues(
  access: Access,
  { issues, side, anchorId, recentIds = [] }: Payload<'rankIssues'>,
): Promise<Result<'rankIssues'>> {
  const { accountId } = access;
  const fieldId = await rankFieldId(asUser(accountId));
  if (!fieldId) throw new LensError('INVALID', 'This site has no Rank field. It comes with Jira Software.');
  const ids = issues.map(({ issueId }) => issueId);
  if (new Set([...ids, anchorId]).size <= ids.length)
    throw new LensError('INVALID', '"issues" must name each issue once, and not the one in "anchorId".');
  const before = await readRanks(accountId, fieldId, [...ids, anchorId]);

  const results = issues.map(({ issueId, expected }): RankResult => {
    if (!before.has(issueId) || !before.has(anchorId))
      return { issueId, refusal: refusalOf(issueNotShown()) };
    if (expected === undefined || expected === before.get(issueId)) return { issueId };
    return { issueId, refusal: { error: 'Someone else has ranked this issue since.', code: 'CONFLICT' } };
  });
  const going = results.filter(({ refusal }) => !refusal);
  const goingIds = going.map(({ issueId }) => issueId);
  if (going.length === 0) return { results };

  const places = await mapLimited(goingIds, 5, (id) =>
    placeOf(accountId, fieldId, before.get(id) ?? '', { without: goingIds, recentIds }),
  );
  const failed = await putRank(accountId, fieldId, goingIds, { side, anchorId });
  const after = await optional('rank', readRanks(accountId, fieldId, goingIds));
  going.forEach((result, at) => {
    const error = failed.get(result.issueId);
    if (error) result.refusal = { error, code: 'INVALID' };
    else Object.assign(result, { rank: after?.get(result.issueId), was: places[at] });
  });
  await afterWrite(access, goingIds, [fieldId]);
  return { results };
}
