import { type OutlineNode, topmost } from '../../../../src/core/outline/nodes';
import type { Calendar } from '../../../../src/core/schedule/calendar';
import type { Bar, Day } from '../../../../src/core/schedule/days';
import type { BarsOfIssues, Indexed } from '../layout/scene';

/** What a bar is held by. */
export type Grip = 'whole' | 'start' | 'end';

/**
 * The bars that go along when these rows are moved: their own, and with `withBeneath` those under them.
 * Work beneath that is done or is dated by its sprint stays, as it does in rescheduling.
 */
export function barsHeld(
  { tasks }: Indexed,
  all: readonly OutlineNode[],
  held: readonly OutlineNode[],
  withBeneath: boolean,
): Map<string, Bar> {
  const bars = new Map<string, Bar>();
  const take = ({ row }: OutlineNode, isHeld: boolean): void => {
    const task = tasks.get(row.issueId ?? '');
    if (task?.dates && (isHeld || (!task.done && task.dates.sprintId === undefined)))
      bars.set(task.id, task.dates);
  };
  for (const node of held) take(node, true);
  if (withBeneath)
    for (const { at, end } of topmost(held)) for (const node of all.slice(at + 1, end)) take(node, false);
  return bars;
}

/** By working days. A whole bar keeps its length in them, and an end stops at the other end. */
function shifted(calendar: Calendar, bar: Bar, grip: Grip, by: number): Bar {
  if (by === 0) return bar;
  const { start, finish } = calendar.stretchOf(bar);
  if (grip === 'whole') return calendar.barOf({ start: start + by, finish: finish + by });
  if (grip === 'start')
    return { start: Math.min(calendar.dayAt(Math.min(start + by, finish - 1)), bar.end), end: bar.end };
  return { start: bar.start, end: Math.max(calendar.dayAt(Math.max(finish + by, start + 1) - 1), bar.start) };
}

export const shiftedAll = (calendar: Calendar, bars: BarsOfIssues, grip: Grip, by: number): BarsOfIssues =>
  new Map(Array.from(bars, ([id, bar]) => [id, shifted(calendar, bar, grip, by)]));

/** The working days between two days, either way round. */
export const drawn = (calendar: Calendar, one: Day, other: Day): Bar =>
  calendar.barOf(calendar.stretchOf({ start: Math.min(one, other), end: Math.max(one, other) }));

/** Those that differ from what Jira has. */
export function movesOf({ tasks }: Indexed, draft: BarsOfIssues): { id: string; to: Bar }[] {
  return [...draft].flatMap(([id, { start, end }]) => {
    const now = tasks.get(id)?.dates;
    return now?.start === start && now.end === end ? [] : { id, to: { start, end } };
  });
}
