import type { Query } from '@atlaskit/jql-ast';
import type { StaleIssues } from '../site/search-index';
import type { Issue } from '../site/site';
import type { Seen } from '../site/viewer';
import { sorterFor } from './order';
import { type Matcher, NOTHING, type Problem, type Scope } from './scope';
import { parseJql } from './syntax';
import { matchWhere } from './where';

export interface CompiledQuery extends Matcher {
  /** Absent after a syntax error. */
  tree?: Query;
  problems: Problem[];
  sort: (issues: Issue[]) => Issue[];
}

export function compileQuery(jql: string, context: Seen & Pick<Scope, 'now' | 'switches'>): CompiledQuery {
  const { site, viewer, now, switches } = context;
  const tree = parseJql(jql);
  if (typeof tree === 'string') {
    return { ...NOTHING, problems: [{ about: 'query', message: tree }], sort: (issues) => issues };
  }
  const problems: Problem[] = [];
  const subquery = (text: string): Issue[] => {
    const inner = compileQuery(text, context);
    problems.push(...inner.problems);
    return findMatches(inner, context, new Map());
  };
  const scope: Scope = { site, viewer, now, switches, subquery, problems, filterIds: [] };
  return {
    ...matchWhere(tree.where, scope),
    sort: sorterFor(tree.orderBy, scope),
    tree,
    problems,
  };
}

/** The visible issues that match, unsorted, each in the version that the index knows. */
export function findMatches(matcher: Matcher, { site, viewer }: Seen, stale: StaleIssues): Issue[] {
  const ids = matcher.candidates ? new Set([...matcher.candidates, ...stale.keys()]) : site.issues.keys();
  const matches: Issue[] = [];
  for (const id of ids) {
    const current = site.issues.get(id);
    const indexed = stale.has(id) ? stale.get(id) : current;
    if (current && indexed && matcher.test(indexed) && viewer.sees(current)) matches.push(indexed);
  }
  return matches;
}
