import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DEPENDENCY_TYPES } from '../../../src/contract/plan-terms';
import { calendarOf } from '../../../src/core/schedule/calendar';
import { closesCycle } from '../../../src/core/schedule/cycles';
import { toDate, toDay } from '../../../src/core/schedule/days';
import { pushAfter, scheduleOf } from '../../../src/core/schedule/schedule';
import { plainSchedule } from './plain-scheduler';

const RUNS = { seed: Number(process.env.LENS_SEED ?? 14), numRuns: process.env.LENS_SOAK ? 20_000 : 400 };
const MONDAY = toDay('2027-01-04');
const upTo = (max) => fc.noBias(fc.nat(max));

const bar = fc
  .tuple(upTo(20), upTo(6))
  .map(([at, days]) => ({ start: MONDAY + at, end: MONDAY + at + days }));
const sprint = upTo(1).map((n) => ({ start: MONDAY + 7 * n, end: MONDAY + 7 * n + 6, sprintId: `s${n}` }));
const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' });

const plans = fc
  .record({
    tasks: list(fc.tuple(fc.oneof(bar, bar, bar, sprint, fc.constant(undefined)), upTo(12), upTo(7)), 2, 12),
    links: list(fc.tuple(upTo(99), upTo(99), fc.constantFrom(...DEPENDENCY_TYPES), upTo(7)), 1, 8),
    weekdays: fc.subarray([1, 2, 3, 4, 5, 6, 7], { minLength: 1 }),
    holidays: list(upTo(40), 0, 8).map((days) => days.map((day) => toDate(MONDAY + day))),
  })
  .map(({ tasks, links, ...settings }) => ({
    ...settings,
    calendar: calendarOf(settings),
    tasks: tasks.map(([dates, parent, done], at) => ({
      id: `t${at}`,
      parentId: parent < at ? `t${parent}` : undefined,
      dates,
      done: done === 0,
    })),
    dependencies: links.map(([from, to, type, lag]) => ({
      from: `t${from % tasks.length}`,
      to: `t${to % tasks.length}`,
      type,
      lag: lag - 3,
    })),
  }));

const byId = ({ moves }) => Object.fromEntries(moves.map(({ id, to }) => [id, to]));
const withBars = (plan, bars) => ({
  ...plan,
  tasks: plan.tasks.map((task) => ({ ...task, dates: bars[task.id] ?? task.dates })),
});

it('gives the figures, conflicts and cycles of a plain scheduler', () => {
  fc.assert(
    fc.property(plans, (plan) => {
      const [schedule, { finish, inCycles, conflicts, figures, moves }] = [
        scheduleOf(plan),
        plainSchedule(plan),
      ];
      expect(schedule).toMatchObject({ finish, inCycles, conflicts });
      for (const { id } of plan.tasks) expect(schedule.figuresOf(id)).toEqual(figures[id]);
      expect(byId(schedule.reschedule())).toEqual(moves);
      const [last, ...others] = plan.dependencies;
      expect(closesCycle(plan.tasks, others, last)).toBe(inCycles.includes(last));
    }),
    RUNS,
  );
});

it('leaves no conflict after a reschedule but with tasks that a sprint dates, and nothing more to move', () => {
  fc.assert(
    fc.property(plans, (plan) => {
      const proposal = scheduleOf(plan).reschedule();
      const after = withBars(plan, byId(proposal));
      expect(proposal.moves.filter(({ by }) => by <= 0)).toEqual([]);
      expect(plainSchedule(after).broken.filter(({ b }) => !b.dates.sprintId)).toEqual([]);
      expect(scheduleOf(after).reschedule()).toEqual({ moves: [], finish: proposal.finish });
    }),
    RUNS,
  );
});

it('pushes what follows a moved task as a plain scheduler does', () => {
  fc.assert(
    fc.property(plans, bar, (plan, moved) => {
      const id = plan.dependencies[0].from;
      const { moves, finish } = plainSchedule(withBars(plan, { [id]: moved }), new Set([id]));
      const proposal = pushAfter(plan, new Map([[id, moved]]));
      expect([byId(proposal), proposal.finish]).toEqual([moves, finish]);
    }),
    RUNS,
  );
});
