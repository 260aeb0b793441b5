import type { Stored } from '../fields/field';
import { childrenOf, findIssue, held, type Issue, linksOf, type Site } from '../site/site';
import { type JqlFunction, listOf } from './jql-function';
import { complain, type Scope } from './scope';

/** The issue that a function is given, by its key or a former one. */
export function namedIssue(scope: Scope, key: string, functionName: string): Issue | undefined {
  const issue =
    key.includes('-') || scope.switches.jqlFunctionsTakeIds ? findIssue(scope.site, key) : undefined;
  if (issue && scope.viewer.sees(issue)) return issue;
  complain(scope, 'value', `Issue '${key}' could not be found in function '${functionName}'.`);
  return undefined;
}

export const descendantsOf = (site: Site, id: string): string[] =>
  childrenOf(site, id).flatMap((child) => [child.id, ...descendantsOf(site, child.id)]);

function linkedIssues(scope: Scope, [key = '', ...wordings]: string[]): Stored[] {
  const issue = namedIssue(scope, key, 'linkedIssues');
  if (!issue) return [];
  return linksOf(scope.site, issue.id).flatMap(({ type, fromId, toId }) => {
    const { outward, inward } = held(scope.site.linkTypes, type);
    const [wording, otherId] = fromId === issue.id ? [outward, toId] : [inward, fromId];
    return wordings.length === 0 || wordings.includes(wording) ? otherId : [];
  });
}

function portfolioChildIssuesOf(scope: Scope, [key = '']: string[]): Stored[] {
  const issue = namedIssue(scope, key, 'portfolioChildIssuesOf');
  return issue ? descendantsOf(scope.site, issue.id) : [];
}

/** Stands for the functions that other apps add, which take a query as text. */
const childrenOfQuery = ({ site, subquery }: Scope, [jql = '']: string[]): Stored[] =>
  subquery(jql).flatMap((parent) => childrenOf(site, parent.id).map(({ id }) => id));

export const ISSUE_FUNCTIONS: JqlFunction[] = [
  listOf('linkedIssues', 'issue', linkedIssues, [1, Infinity]),
  listOf('linkedWorkItems', 'issue', linkedIssues, [1, Infinity]),
  listOf('portfolioChildIssuesOf', 'issue', portfolioChildIssuesOf, [1, 1]),
  listOf('childrenOfQuery', 'issue', childrenOfQuery, [1, 1]),
];
