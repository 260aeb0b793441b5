import type { Dependency } from '../../../../src/contract/plan-terms';
import type { OutlineNode } from '../../../../src/core/outline/nodes';
import type { Bar, Day } from '../../../../src/core/schedule/days';
import type { Chain } from '../../../../src/core/schedule/passes';
import type { Plan, Schedule } from '../../../../src/core/schedule/schedule';
import type { RowBar } from '../../../../src/core/schedule/spans';
import type { Task } from '../../../../src/core/schedule/tasks';
import type { CellSource } from '../../../../src/core/views/cell-values';
import type { Measure } from '../../../../src/core/views/column-totals';
import type { Scheduled } from '../../../client/lens-schedule';
import type { Landmarks } from './landmarks';
import type { Scale } from './scale';
import type { Ticks } from './ticks';

export type Trouble = 'conflict' | 'cycle';

/** By issue id. */
export type BarsOfIssues = ReadonlyMap<string, Bar>;

/** A schedule, arranged for the questions that each row asks of it. */
export interface Indexes extends Pick<Scheduled, 'plan' | 'schedule'> {
  tasks: ReadonlyMap<string, Task>;
  /** Those into an issue and out of it. */
  dependenciesOf: ReadonlyMap<string, Dependency[]>;
  troubles: ReadonlyMap<Dependency, Trouble>;
}

export type Indexed = Scheduled & Indexes;

export function indexesOf(plan: Plan, schedule: Schedule): Indexes {
  const tasks = new Map<string, Task>();
  for (const task of plan.tasks) tasks.set(task.id, task);
  const dependenciesOf = new Map<string, Dependency[]>();
  for (const dependency of plan.dependencies)
    for (const id of [dependency.from, dependency.to])
      if (!dependenciesOf.get(id)?.push(dependency)) dependenciesOf.set(id, [dependency]);
  const troubles = new Map<Dependency, Trouble>();
  for (const dependency of schedule.conflicts) troubles.set(dependency, 'conflict');
  for (const dependency of schedule.inCycles) troubles.set(dependency, 'cycle');
  return { plan, schedule, tasks, dependenciesOf, troubles };
}

/** All that the timeline is drawn from, on screen or in a picture. */
export interface Scene {
  scale: Scale;
  ticks: Ticks;
  landmarks: Landmarks;
  today: Day;
  rowHeight: number;
  cells: CellSource;
  progressBy: Measure;
  /** Absent while it loads. */
  planned?: Indexed;
  /** By row id. */
  bars: ReadonlyMap<string, RowBar>;
  marksCritical: boolean;
  /** What drives the task that the cursor is on. */
  chain?: Chain;
  baseline?: BarsOfIssues;
  /** Where a proposal would put them. */
  ghosts?: BarsOfIssues;
  /** Where the person is putting them, before that is sent. */
  draft?: BarsOfIssues;
}

export const taskAt = ({ planned }: Scene, { row }: OutlineNode): Task | undefined =>
  planned?.tasks.get(row.issueId ?? '');

export function barAt({ bars, draft }: Scene, { id, row }: OutlineNode): RowBar | undefined {
  const drafted = draft?.get(row.issueId ?? '');
  return drafted ? { overrun: bars.get(id)?.overrun, ...drafted, isSpan: false } : bars.get(id);
}

export const isMarkedCritical = ({ planned, marksCritical }: Scene, issueId: string): boolean =>
  marksCritical && planned?.schedule.figuresOf(issueId)?.critical === true;

export const barHeightOf = ({ rowHeight }: Scene): number => (rowHeight < 34 ? 16 : 20);

/** From the first day of any bar to the last. */
export function extentOf(bars: Iterable<Bar>): Bar | undefined {
  const extent = { start: Infinity, end: -Infinity };
  for (const { start, end } of bars) {
    extent.start = Math.min(extent.start, start);
    extent.end = Math.max(extent.end, end);
  }
  return extent.start <= extent.end ? extent : undefined;
}
