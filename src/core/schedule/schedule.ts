import type { Dependency } from '../../contract/plan-terms';
import type { Calendar } from './calendar';
import { conflictsOf } from './conflicts';
import { tiesInCycles } from './cycles';
import type { Bar, Day } from './days';
import { familyOf } from './family';
import { type Network, networkOf } from './network';
import { type Chain, chainOf, earliestOf, latestOf, type Placing } from './passes';
import type { Task, TaskDates } from './tasks';

export interface Plan {
  tasks: readonly Task[];
  dependencies: readonly Dependency[];
  calendar: Calendar;
}

/** A dated task's figures. `dates` are as Jira has them, and the other bars begin and end on working days. */
export interface Figures {
  dates: TaskDates;
  earliest: Bar;
  latest: Bar;
  totalFloat: number;
  critical: boolean;
}

export interface Move {
  id: string;
  from: Bar;
  to: Bar;
  /** In working days. */
  by: number;
}

/** What would move, and the plan's last day afterwards. */
export interface Proposal {
  moves: Move[];
  finish?: Day;
}

export interface Schedule {
  /** Absent while no task has dates. */
  finish?: Day;
  figuresOf: (taskId: string) => Figures | undefined;
  conflicts: Dependency[];
  /** They bind nothing. */
  inCycles: Dependency[];
  chainOf: (taskId: string) => Chain;
  /** Every task to its earliest dates. */
  reschedule: () => Proposal;
}

function prepare({ tasks, dependencies, calendar }: Plan): Pick<Schedule, 'inCycles'> & {
  network: Network;
  findConflicts: () => Dependency[];
} {
  const family = familyOf(tasks, dependencies);
  const cyclic = tiesInCycles(family);
  const binding = family.ties.filter((tie) => !cyclic.has(tie));
  const network = networkOf(family.members, binding, calendar);
  return {
    network,
    inCycles: [...cyclic].map(({ dependency }) => dependency),
    findConflicts: () => conflictsOf(family.members, binding, network.works),
  };
}

function finishOf({ works }: Network, placed: Placing): number {
  let finish = -Infinity;
  for (const { point, duration } of works.values()) finish = Math.max(finish, placed(point) + duration);
  return finish;
}

const lastDay = (finish: number, calendar: Calendar): Day | undefined =>
  Number.isFinite(finish) ? calendar.dayAt(finish - 1) : undefined;

/** Predecessors come before what they push. */
function proposalOf(network: Network, placed: Placing, calendar: Calendar): Proposal {
  const moves = network.points.flatMap((point) => {
    const [{ work }, start] = [point, placed(point)];
    if (!work?.task.dates || start === work.start) return [];
    const to = calendar.barOf({ start, finish: start + work.duration });
    return { id: work.task.id, from: work.task.dates, to, by: start - work.start };
  });
  return { moves, finish: lastDay(finishOf(network, placed), calendar) };
}

/** A push is asked for once the bars have moved, and then has the network that the schedule has just made. */
const networks = new WeakMap<Plan, Network>();

/** Takes time in proportion to the tasks and dependencies. */
export function scheduleOf(plan: Plan): Schedule {
  const { calendar } = plan;
  const { network, inCycles, findConflicts } = prepare(plan);
  networks.set(plan, network);
  const earliest = earliestOf(network);
  const finish = finishOf(network, earliest);
  const latest = latestOf(network, earliest, finish);
  return {
    finish: lastDay(finish, calendar),
    figuresOf: (taskId) => {
      const work = network.works.get(taskId);
      if (!work?.task.dates) return undefined;
      const barAt = (start: number): Bar => calendar.barOf({ start, finish: start + work.duration });
      const [early, late] = [earliest(work.point), latest(work.point)];
      return {
        dates: work.task.dates,
        earliest: barAt(early),
        latest: barAt(late),
        totalFloat: late - early,
        critical: late <= early && !work.task.done,
      };
    },
    conflicts: findConflicts(),
    inCycles,
    chainOf: (taskId) => chainOf(network.works.get(taskId), earliest),
    reschedule: () => proposalOf(network, earliest, calendar),
  };
}

/** What else must move if some tasks get these bars. A conflict that they have no part in is left as it is. */
export function pushAfter(plan: Plan, bars: ReadonlyMap<string, Bar>): Proposal {
  const known = networks.get(plan);
  const moved = (task: Task): Task => (bars.has(task.id) ? { ...task, dates: bars.get(task.id) } : task);
  const isThere = ([id, { start, end }]: [string, Bar]): boolean => {
    const dates = known?.works.get(id)?.task.dates;
    return dates?.start === start && dates.end === end;
  };
  const network =
    known && [...bars].every(isThere) ? known : prepare({ ...plan, tasks: plan.tasks.map(moved) }).network;
  return proposalOf(network, earliestOf(network, new Set(bars.keys())), plan.calendar);
}
