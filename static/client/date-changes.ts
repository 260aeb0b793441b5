import type { DateFields } from '../../src/contract/plan-terms';
import type { Issues } from '../../src/core/outline/titles';
import { toDate } from '../../src/core/schedule/days';
import type { Move } from '../../src/core/schedule/schedule';
import type { IssueChange } from './issue-changes';

/** An issue that has one date keeps to that one while it lasts a day, since its screen may lack the other. */
export function dateChanges(
  moves: readonly Pick<Move, 'id' | 'to'>[],
  issues: Issues,
  named: DateFields,
): IssueChange[] {
  return moves.flatMap(({ id, to }) => {
    const issue = issues.get(id);
    if (!issue) return [];
    const both = (['start', 'end'] as const).flatMap((end) => {
      const field = named[end];
      return field ? { field, value: toDate(to[end]), expected: issue.fields[field] ?? null } : [];
    });
    const held = both.filter(({ expected }) => expected !== null);
    const wanted = to.start === to.end && held.length > 0 ? held : both;
    const sets = wanted.filter(({ value, expected }) => value !== expected);
    return sets.length > 0 ? { issue, sets } : [];
  });
}
