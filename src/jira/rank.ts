import { route } from '@forge/api';
import type { RankPlace } from '../contract/dropping';
import type { JiraIssue } from './issue-records';
import { asUser, callJira } from './request';
import { writeAs } from './write-issues';

const numberOf = (fieldId: string): number => Number(fieldId.replace('customfield_', ''));

export function rankIn({ fields }: JiraIssue, fieldId: string): string | undefined {
  const rank = fields[fieldId];
  return typeof rank === 'string' ? rank : undefined;
}

interface PartlyRanked {
  entries?: { issueId?: number; status?: number; errors?: string[] }[];
}

/** Ranks at most 50 issues, in their order. Jira may take only some: this gives its reasons for the rest, by issue id. */
export async function putRank(
  accountId: string,
  fieldId: string,
  issueIds: readonly string[],
  { side, anchorId }: RankPlace,
): Promise<Map<string, string>> {
  const answer = await writeAs<PartlyRanked | undefined>(accountId, {
    method: 'PUT',
    path: route`/rest/agile/1.0/issue/rank`,
    body: {
      issues: issueIds,
      [side === 'before' ? 'rankBeforeIssue' : 'rankAfterIssue']: anchorId,
      rankCustomFieldId: numberOf(fieldId),
    },
  });
  const failed = (answer?.entries ?? []).filter(({ status = 200 }) => status >= 300);
  return new Map(
    failed.map(({ issueId, errors = [] }) => [
      String(issueId),
      errors.join(' ').slice(0, 1_000) || 'Jira did not rank this issue.',
    ]),
  );
}

/** More than one, as the first may stand there only in the lagging index. */
const CANDIDATES = 3;

/** Of all the issues that the person sees but those `without`, the next one that a Rank is before, or after. */
export async function findRankNeighbour(
  accountId: string,
  fieldId: string,
  { rank, side }: { rank: string; side: RankPlace['side'] },
  { without, recentIds }: { without: readonly string[]; recentIds: readonly string[] },
): Promise<string | undefined> {
  const clause = `cf[${numberOf(fieldId)}]`;
  const [operator, order] = side === 'before' ? ['>', 'ASC'] : ['<', 'DESC'];
  const { issues = [] } = await callJira<{ issues?: JiraIssue[] }>(asUser(accountId), {
    method: 'POST',
    path: route`/rest/api/3/search/jql`,
    body: {
      jql: `${clause} ${operator} ${JSON.stringify(rank)} AND id not in (${without.join(',')}) ORDER BY ${clause} ${order}`,
      fields: [fieldId],
      maxResults: CANDIDATES,
      reconcileIssues: recentIds.map(Number),
    },
    objects: CANDIDATES,
  });
  const beyond = issues
    .map((issue) => ({ id: issue.id, rank: rankIn(issue, fieldId) ?? rank }))
    .filter((one) => (side === 'before' ? one.rank > rank : one.rank < rank))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1));
  return beyond.at(side === 'before' ? 0 : -1)?.id;
}
