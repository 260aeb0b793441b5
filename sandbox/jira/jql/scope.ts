import type { Issue } from '../site/site';
import type { Seen } from '../site/viewer';
import type { Switches } from '../switches';

/** A `query` problem is one of form. The others are about something that does not exist, or is hidden from the caller. */
export interface Problem {
  about: 'query' | 'field' | 'value' | 'project' | 'issue';
  message: string;
}

/** Everything that a query's meaning depends on, and the problems found in it so far. */
export interface Scope extends Seen {
  now: number;
  switches: Switches;
  /** The issues that a query given to a function finds. */
  subquery: (jql: string) => Issue[];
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
