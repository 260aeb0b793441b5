import type { Issue } from '../../src/contract/issues';
import { type DateFields, fieldsOfSchedule } from '../../src/contract/plan-terms';
import type { LensPlan } from '../../src/contract/scheduling';
import type { Issues } from '../../src/core/outline/titles';
import { calendarOf } from '../../src/core/schedule/calendar';
import { type Plan, type Schedule, scheduleOf } from '../../src/core/schedule/schedule';
import { dependenciesOf, type Task, taskOf } from '../../src/core/schedule/tasks';
import { type DependencyChange, withChanges } from './dependency-edits';
import { remembered } from './remembered';

/** Whether the two hold the same issues, with the same values in these fields. */
function agreeOn(fieldIds: readonly string[], before: Issues, now: Issues): boolean {
  if (before.size !== now.size) return false;
  const valuesOf = ({ fields }: Issue): string => JSON.stringify(fieldIds.map((id) => fields[id]));
  for (const issue of now.values()) {
    const old = before.get(issue.id);
    if (old !== issue && (!old || valuesOf(old) !== valuesOf(issue))) return false;
  }
  return true;
}

/** Gives the issues that it gave last, for as long as they agree with the present ones in these fields. */
function steadyIssues(): (fieldIds: readonly string[], now: Issues) => Issues {
  let held: Issues | undefined;
  return (fieldIds, now) => (held = held && agreeOn(fieldIds, held, now) ? held : now);
}

/** Reads each issue's dates once. */
function taskReader(fields: DateFields): (issue: Issue) => Task {
  const tasks = new WeakMap<Issue, Task>();
  return (issue) => {
    let task = tasks.get(issue);
    if (!task) tasks.set(issue, (task = taskOf(issue, fields)));
    return task;
  };
}

type WorkOut = (
  stored: LensPlan,
  issues: Issues,
  pending: readonly DependencyChange[],
) => { plan: Plan; schedule: Schedule };

/** For one open lens. An edit to a summary leaves its schedule as it is, and one to a date its dependencies. */
export function scheduler(): WorkOut {
  const [planned, linked] = [steadyIssues(), steadyIssues()];
  const [readerOf, linksOf] = [remembered(taskReader), remembered(dependenciesOf)];
  const workOut: WorkOut = remembered((stored, issues, pending) => {
    const changes = pending.filter(({ ends }) => issues.has(ends.from) && issues.has(ends.to));
    const links = linksOf(linked(['issuelinks'], issues), stored.linkTypeIds, stored.dependencies);
    const plan = {
      tasks: Array.from(issues.values(), readerOf(stored.fields)),
      dependencies: withChanges(links, changes),
      calendar: calendarOf(stored.calendar),
    };
    return { plan, schedule: scheduleOf(plan) };
  });
  return (stored, issues, pending) =>
    workOut(stored, planned([...fieldsOfSchedule(stored.fields), 'status'], issues), pending);
}
