import type { Issue } from '../site/site';
import type { Seen } from '../site/viewer';

/** `value` and `issue` problems are about something that does not exist, and only warn when Jira is lenient. */
export interface Problem {
  about: 'query' | 'value' | 'issue';
  message: string;
}

/** Everything that a query's meaning depends on, and the problems found in it so far. */
export interface Scope extends Seen {
  now: number;
  problems: Problem[];
  /** The saved filters being expanded, outermost first. */
  filterIds: string[];
}

export interface Matcher {
  test: (issue: Issue) => boolean;
  /** When known, no issue outside these ids passes. */
  candidates?: string[];
}

export const NOTHING: Matcher = { test: () => false, candidates: [] };

/** Notes a problem and stands for no values. */
export function complain(scope: Scope, about: Problem['about'], message: string): never[] {
  scope.problems.push({ about, message });
  return [];
}
