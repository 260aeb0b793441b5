import type { FieldValue, Issue, Ref } from '../../contract/issues';
import type { DateFields, Dependency } from '../../contract/plan-terms';
import { type Bar, toDay } from './days';

export interface TaskDates extends Bar {
  /** Set if the dates are that sprint's. */
  sprintId?: string;
}

/** An issue, however many rows it stands in. */
export interface Task {
  id: string;
  /** Jira's parent, which need not be a task. */
  parentId?: string;
  dates?: TaskDates;
  done?: boolean;
}

export const pairOf = ({ from, to }: Pick<Dependency, 'from' | 'to'>): string => `${from} ${to}`;

const refsIn = (value: FieldValue | undefined): Ref[] =>
  (Array.isArray(value) ? value : [value]).filter((item) => typeof item === 'object');

function latestSprint(value: FieldValue | undefined): TaskDates | undefined {
  let latest: TaskDates | undefined;
  for (const sprint of refsIn(value)) {
    const [start, end] = [toDay(sprint.start), toDay(sprint.end)];
    if (start === undefined || end === undefined) continue;
    if (!latest || (start - latest.start || end - latest.end) >= 0)
      latest = { start, end: Math.max(start, end), sprintId: sprint.id };
  }
  return latest;
}

/** An issue that ends before it starts lasts the day of its start. */
export function datesOf({ fields }: Issue, named: DateFields): TaskDates | undefined {
  const end = toDay(fields[named.end]);
  const start = toDay(named.start && fields[named.start]) ?? end;
  if (start !== undefined) return { start, end: Math.max(start, end ?? start) };
  return named.sprint ? latestSprint(fields[named.sprint]) : undefined;
}

export const taskOf = (issue: Issue, named: DateFields): Task => ({
  id: issue.id,
  parentId: refsIn(issue.fields.parent)[0]?.id,
  dates: datesOf(issue, named),
  done: refsIn(issue.fields.status)[0]?.category === 'done',
});

/** One for each pair of these issues that Jira links by one of the types. Without a stored kind it is FS with no lag. */
export function dependenciesOf(
  issues: ReadonlyMap<string, Issue>,
  linkTypeIds: readonly string[],
  stored: readonly Dependency[],
): Dependency[] {
  const kinds = new Map(stored.map((dependency) => [pairOf(dependency), dependency]));
  const found = new Map<string, Dependency>();
  for (const { id, fields } of issues.values()) {
    if (!fields.issuelinks) continue;
    for (const { id: other, link } of refsIn(fields.issuelinks)) {
      if (!link || !linkTypeIds.includes(link.typeId) || !issues.has(other)) continue;
      const ends = link.direction === 'outward' ? { from: id, to: other } : { from: other, to: id };
      const pair = pairOf(ends);
      if (!found.has(pair))
        found.set(pair, kinds.get(pair) ?? { from: ends.from, to: ends.to, type: 'FS', lag: 0 });
    }
  }
  return [...found.values()];
}
