import { calendarOf, STANDARD_CALENDAR } from '../../src/core/schedule/calendar';
import type { Entry } from '../jira/site-file';
import { DAY, isoDay } from '../jira/site/times';
import { type DemoIssue, demoIssue } from './demo-issue';
import type { Dice } from './dice';

export const LAUNCH_LABEL = 'click-and-collect';

/** Its first and last working day, counted from today, and the steps that it waits for. */
type Step = [summary: string, first: number, last: number, after?: string[]];

const EPICS: [project: string, summary: string, steps: Step[]][] = [
  [
    'OPS',
    'Lockers in twelve stores',
    [
      ['Survey the stores', -24, -15],
      ['Choose a supplier', -14, -5, ['Survey the stores']],
      ['Install the lockers', -4, 7, ['Choose a supplier']],
    ],
  ],
  [
    'WEB',
    'Pick a store at checkout',
    [
      ['Find stores by postcode', -22, -10],
      ['Book a collection slot', -9, 1, ['Find stores by postcode']],
      ['Pay on collection', 4, 13, ['Book a collection slot']],
    ],
  ],
  [
    'APP',
    'Open a locker by phone',
    [
      ['Send a reminder', -17, -8],
      // It starts too soon, so that the plan has a conflict to reschedule.
      ['Show a locker code', -3, 6, ['Book a collection slot']],
      ['Unlock by phone', 8, 17, ['Install the lockers']],
    ],
  ],
  [
    'MKT',
    'Tell the neighbourhoods',
    [
      ['Print and post leaflets', -1, 12],
      ['Staff pilot', 18, 24, ['Unlock by phone']],
      ['Opening offers', 25, 33, ['Staff pilot', 'Print and post leaflets']],
    ],
  ],
];

const calendar = calendarOf(STANDARD_CALENDAR);

/** From today to the working day that is so many on, in calendar days. */
function daysTo(today: number, workingDays: number): number {
  const day = Math.floor(today / DAY);
  return calendar.dayAt(calendar.boundaryOf(day) + workingDays) - day;
}

export const launchMilestones = (today: number): { name: string; date: string }[] =>
  Object.entries({ 'Lockers live': 7, 'Doors open': 29 }).map(([name, at]) => ({
    name,
    date: isoDay(today + daysTo(today, at) * DAY),
  }));

/** Adds a small plan whose dates fall on working days and follow its dependencies, and gives those. */
export function addLaunchPlan(issues: DemoIssue[], today: number, dice: Dice): Entry<'links'>[] {
  const keys = new Map<string, string>();
  const add = (project: string, type: string, [summary, first, last]: Step, parent?: string): string => {
    const key = `${project}-${issues.filter((issue) => issue.key.startsWith(`${project}-`)).length + 1}`;
    const days: [number, number] = [daysTo(today, first), daysTo(today, last)];
    const issue = demoIssue({ key, project, type, summary, parent, days, isOnTime: true }, today, dice);
    issues.push({ ...issue, labels: [LAUNCH_LABEL] });
    keys.set(summary, key);
    return key;
  };
  for (const [project, summary, steps] of EPICS) {
    const edges = steps.flatMap(([, first, last]) => [first, last]);
    const epic = add(project, 'Epic', [summary, Math.min(...edges), Math.max(...edges)]);
    for (const step of steps) add(project, ['OPS', 'MKT'].includes(project) ? 'Task' : 'Story', step, epic);
  }
  return EPICS.flatMap(([, , steps]) => steps).flatMap(([summary, , , after = []]) =>
    after.map((before) => ({ type: 'Blocks', from: keys.get(before) ?? '', to: keys.get(summary) ?? '' })),
  );
}
