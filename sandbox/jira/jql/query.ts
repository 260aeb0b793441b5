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

export function compileQuery(jql: string, { site, viewer, now }: Seen & { now: number }): CompiledQuery {
  const tree = parseJql(jql);
  if (typeof tree === 'string') {
    return { ...NOTHING, problems: [{ about: 'query', message: tree }], sort: (issues) => issues };
  }
  const scope: Scope = { site, viewer, now, problems: [], filterIds: [] };
  return {
    ...matchWhere(tree.where, scope),
    sort: sorterFor(tree.orderBy, scope),
    tree,
    problems: scope.problems,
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
