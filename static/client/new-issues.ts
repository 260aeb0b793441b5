import type { Issue } from '../../src/contract/issues';
import type { Issues } from '../../src/core/outline/titles';

/** Stands in for the issues that the person has just created, until the lens has loaded them. */
export function withNewIssues(issues: Issues, created: readonly Issue[]): Issues {
  const lacking = created.filter(({ id }) => !issues.has(id));
  return lacking.length === 0
    ? issues
    : new Map([...issues, ...lacking.map((issue) => [issue.id, issue] as const)]);
}
