import type { Issue } from '../../src/contract/issues';
import type { LensPlan } from '../../src/contract/scheduling';
import type { Issues } from '../../src/core/outline/titles';
import { calendarOf } from '../../src/core/schedule/calendar';
import { type Plan, type Schedule, scheduleOf } from '../../src/core/schedule/schedule';
import { dependenciesOf, taskOf } from '../../src/core/schedule/tasks';
import { type DependencyChange, withChanges } from './dependency-edits';

/** Whether the two hold the same issues, with the same values in these fields. */
export function agreeOn(fieldIds: readonly string[], before: Issues, now: Issues): boolean {
  if (before.size !== now.size) return false;
  const valuesOf = ({ fields }: Issue): string => JSON.stringify(fieldIds.map((id) => fields[id]));
  for (const issue of now.values()) {
    const old = before.get(issue.id);
    if (old !== issue && (!old || valuesOf(old) !== valuesOf(issue))) return false;
  }
  return true;
}

export function workOut(
  stored: LensPlan,
  issues: Issues,
  pending: readonly DependencyChange[],
): { plan: Plan; schedule: Schedule } {
  const changes = pending.filter(({ ends }) => issues.has(ends.from) && issues.has(ends.to));
  const plan = {
    tasks: Array.from(issues.values(), (issue) => taskOf(issue, stored.fields)),
    dependencies: withChanges(dependenciesOf(issues, stored.linkTypeIds, stored.dependencies), changes),
    calendar: calendarOf(stored.calendar),
  };
  return { plan, schedule: scheduleOf(plan) };
}
