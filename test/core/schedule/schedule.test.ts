import { expect, it } from 'vitest';
import { calendarOf } from '../../../src/core/schedule/calendar';
import { toDate, toDay } from '../../../src/core/schedule/days';
import { pushAfter, scheduleOf } from '../../../src/core/schedule/schedule';
import { rowBarsOf } from '../../../src/core/schedule/spans';
import { datesOf } from '../../../src/core/schedule/tasks';

/** Days of January 2027, whose 4th is a Monday. */
const january = (start, end = start) => ({
  start: toDay('2026-12-31') + start,
  end: toDay('2026-12-31') + end,
});
const task = (id, start, end, more = {}) => ({ id, dates: january(start, end), ...more });
const link = (from, to, type = 'FS', lag = 0) => ({ from, to, type, lag });
const planOf = (tasks, dependencies, holidays = []) => ({
  tasks,
  dependencies,
  calendar: calendarOf({ weekdays: [1, 2, 3, 4, 5], holidays }),
});
const movesOf = ({ moves }) => Object.fromEntries(moves.map(({ id, to }) => [id, to]));

const diamond = (holidays?) =>
  planOf(
    [task('A', 4, 6), task('B', 4, 5), task('C', 4, 7), task('D', 4, 4)],
    [link('A', 'B'), link('A', 'C'), link('B', 'D'), link('C', 'D')],
    holidays,
  );

it('finds the earliest dates, the floats and the chain that drives a task', () => {
  const schedule = scheduleOf(diamond());
  expect(movesOf(schedule.reschedule())).toEqual({ B: january(7, 8), C: january(7, 12), D: january(13) });
  expect([...'ABCD'].map((id) => schedule.figuresOf(id).totalFloat)).toEqual([0, 2, 0, 0]);
  expect([...'ABCD'].filter((id) => schedule.figuresOf(id).critical)).toEqual(['A', 'C', 'D']);
  expect(toDate(schedule.finish)).toBe('2027-01-13');
  expect(schedule.chainOf('D')).toEqual({
    taskIds: new Set('DCA'),
    dependencies: new Set([link('C', 'D'), link('A', 'C')]),
  });
});

it('steps over a holiday', () => {
  const moves = movesOf(scheduleOf(diamond(['2027-01-08'])).reschedule());
  expect(moves).toEqual({ B: january(7, 11), C: january(7, 13), D: january(14) });
});

it.each([
  ['SS', 2],
  ['FF', 1],
  ['FS', -1],
  ['SF', 4],
])('keeps %s with a lag of %i', (type, lag) => {
  const plan = planOf([task('A', 4, 6), task('B', 4, 5)], [link('A', 'B', type, lag)]);
  expect(movesOf(scheduleOf(plan).reschedule())).toEqual({ B: january(6, 7) });
});

it('follows a chain through parents to the child that ends last', () => {
  const tasks = [
    ...[{ id: 'P' }, task('a', 4, 5, { parentId: 'P' }), task('b', 4, 7, { parentId: 'P' })],
    ...[{ id: 'Q' }, task('c', 4, 4, { parentId: 'Q' })],
  ];
  expect(scheduleOf(planOf(tasks, [link('P', 'Q')])).chainOf('c').taskIds).toEqual(new Set('cb'));
});

it('pushes only what follows a move', () => {
  const tasks = [task('A', 4, 4), task('B', 5, 5), task('X', 4, 6), task('Y', 4, 4)];
  const pushed = pushAfter(planOf(tasks, [link('A', 'B'), link('X', 'Y')]), new Map([['A', january(8)]]));
  expect(pushed.moves).toEqual([{ id: 'B', from: january(5), to: january(11), by: 4 }]);
});

it('takes dates from the fields, from one of them, or from the latest sprint', () => {
  const sprint = (id, start, end) => ({
    id,
    start: `2027-01-${start}T09:00:00Z`,
    end: `2027-01-${end}T17:00:00Z`,
  });
  const sprints = [sprint('2', 18, 29), sprint('1', '04', 15), { id: '3' }];
  const of = (fields) => datesOf({ fields }, { start: 'start', end: 'end', sprint: 'sprints' });
  expect(of({ start: '2027-01-04', end: '2027-01-06', sprints })).toEqual(january(4, 6));
  expect(of({ end: '2027-01-06', sprints })).toEqual(january(6));
  expect(of({ start: '2027-01-08', end: '2027-01-06' })).toEqual(january(8));
  expect(of({ sprints })).toEqual({ ...january(18, 29), sprintId: '2' });
  expect(of({ start: 'soon' })).toBeUndefined();
});

it('spans the bars beneath an undated row, and shows where work overruns a dated one', () => {
  const rows = [
    { id: 'folder', depth: 0 },
    { ...task('epic', 4, 8), depth: 1 },
    { ...task('story', 6, 12), depth: 2 },
    { id: 'empty', depth: 0 },
  ];
  expect(Object.fromEntries(rowBarsOf(rows, ({ dates }) => dates))).toEqual({
    folder: { ...january(4, 12), isSpan: true },
    epic: { ...january(4, 8), isSpan: false, overrun: january(6, 12) },
    story: { ...january(6, 12), isSpan: false },
  });
});

it('schedules issues that are each other’s parents', () => {
  const tasks = [task('A', 4, 4, { parentId: 'B' }), task('B', 4, 4, { parentId: 'A' }), task('C', 4, 4)];
  expect(movesOf(scheduleOf(planOf(tasks, [link('A', 'C')])).reschedule())).toEqual({ C: january(5) });
});

it('takes a chain of 50,000, open or closed, with a parent of 50,000 that each link of it leads into', () => {
  const ids = Array.from({ length: 50_000 }, (_, at) => `t${at}`);
  const chained = ids.map((id) => task(id, 4, 4));
  const chain = ids.slice(1).map((id, at) => link(ids[at], id));
  const children = ids.map((id) => task(`child of ${id}`, 4, 4, { parentId: 'P' }));
  const links = [...chain, ...ids.map((id) => link(id, 'P'))];
  const schedule = scheduleOf(planOf([...chained, { id: 'P' }, ...children], links));
  expect(schedule.finish).toBe(january(4).start + 70_000);
  expect(schedule.chainOf('child of t0').taskIds.size).toBe(50_001);
  expect(scheduleOf(planOf(chained, [...chain, link(ids.at(-1), 't0')])).inCycles.length).toBe(50_000);
}, 60_000);
