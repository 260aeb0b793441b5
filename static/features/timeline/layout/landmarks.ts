import type { FieldValue, Ref } from '../../../../src/contract/issues';
import { type Day, toDay } from '../../../../src/core/schedule/days';
import type { Scheduled } from '../../../client/lens-schedule';
import type { Period } from './ticks';

export const RELEASES_FIELD = 'fixVersions';

export interface Sprint extends Period {
  isActive: boolean;
}

export interface Marker {
  kind: 'milestone' | 'release';
  name: string;
  day: Day;
}

/** What the axis shows besides dates. Both lists are in the order of time. */
export interface Landmarks {
  sprints: Sprint[];
  markers: Marker[];
}

export const NO_LANDMARKS: Landmarks = { sprints: [], markers: [] };

/** The values that a field has among the issues, the commonest first. */
function refsOf({ issues }: Scheduled, field: string | undefined): Ref[] {
  const found = new Map<string, { ref: Ref; count: number }>();
  const count = (ref: FieldValue | undefined): void => {
    if (Array.isArray(ref)) return ref.forEach(count);
    if (typeof ref !== 'object') return;
    const known = found.get(ref.id);
    if (known) known.count++;
    else found.set(ref.id, { ref, count: 1 });
  };
  if (field) for (const { fields } of issues.values()) count(fields[field]);
  return [...found.values()].sort((a, b) => b.count - a.count).map(({ ref }) => ref);
}

/** Teams' sprints run side by side, and there is one line for them: the one with more of the lens's issues gets it. */
function sprintsOf(scheduled: Scheduled): Sprint[] {
  const sprints: Sprint[] = [];
  for (const ref of refsOf(scheduled, scheduled.stored.fields.sprint)) {
    const [start, end] = [toDay(ref.start), toDay(ref.end)];
    if (start === undefined || end === undefined || end < start) continue;
    if (!sprints.some((other) => other.start < end && start < other.end))
      sprints.push({ start, end, name: ref.name, isActive: ref.state === 'active' });
  }
  return sprints.sort((a, b) => a.start - b.start);
}

export function landmarksOf(scheduled: Scheduled): Landmarks {
  const markers = new Map<string, Marker>();
  const mark = (kind: Marker['kind'], name: string, date: string | undefined): void => {
    const day = toDay(date);
    if (day !== undefined) markers.set(`${kind} ${day} ${name}`, { kind, name, day });
  };
  for (const { name, date } of scheduled.stored.milestones) mark('milestone', name, date);
  for (const { name, releaseDate } of refsOf(scheduled, RELEASES_FIELD)) mark('release', name, releaseDate);
  return { sprints: sprintsOf(scheduled), markers: [...markers.values()].sort((a, b) => a.day - b.day) };
}
