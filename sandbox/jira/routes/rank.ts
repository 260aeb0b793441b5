import { z } from 'zod';
import { JiraError } from '../jira-error';
import { rankBetween, rankOf } from '../site/ranks';
import { type Issue, projectOf } from '../site/site';
import { bodyOf, route, type Route, visibleIssue } from './route';

const MOST_ISSUES = 50;
const RANK_FIELD = 10_019;

const Ranking = z.strictObject({
  issues: z.array(z.string()).min(1).max(MOST_ISSUES),
  rankBeforeIssue: z.string().optional(),
  rankAfterIssue: z.string().optional(),
  rankCustomFieldId: z.literal(RANK_FIELD).optional(),
});

export const rankRoutes: Route[] = [
  route('PUT /rest/agile/1.0/issue/rank', ['write:issue:jira-software'], (call) => {
    const { site, viewer } = call;
    const { issues: names, rankBeforeIssue, rankAfterIssue } = bodyOf(call, Ranking);
    if ((rankBeforeIssue === undefined) === (rankAfterIssue === undefined))
      throw new JiraError(400, 'Specify either rankBeforeIssue or rankAfterIssue.');
    const anchor = visibleIssue(call, rankBeforeIssue ?? rankAfterIssue);
    const issues = names.map((name) => visibleIssue(call, name));
    if (issues.includes(anchor)) throw new JiraError(400, 'An issue cannot be ranked relative to itself.');
    const mayRank = (issue: Issue): boolean => viewer.has('schedule', projectOf(site, issue), issue);
    const refusal = 'You do not have the Schedule issues permission, which ranking needs.';
    const allowed = issues.filter(mayRank);
    if (allowed.length === 0) throw new JiraError(403, refusal);

    const others = [...site.issues.values()].filter((issue) => !allowed.includes(issue));
    const ranks = others.map(rankOf).sort();
    const at = ranks.indexOf(rankOf(anchor)) + Number(rankAfterIssue !== undefined);
    let low = ranks[at - 1];
    call.write({ issues: allowed.map(({ id }) => ({ id, rank: (low = rankBetween(low, ranks[at])) })) });
    if (allowed.length === issues.length) return { status: 204 };
    const entries = issues.map((issue) => ({
      issueId: Number(issue.id),
      issueKey: issue.key,
      ...(mayRank(issue) ? { status: 200 } : { status: 403, errors: [refusal] }),
    }));
    return { status: 207, body: { entries } };
  }),
];
