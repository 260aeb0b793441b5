import type { Dependency } from '../../contract/plan-terms';
import type { Arc, Network, Point, Work } from './network';

/** Where each point of a network lies. */
export type Placing = (point: Point) => number;

const placing =
  (places: Float64Array): Placing =>
  ({ at }) =>
    places[at] ?? NaN;

const staysPut = ({ task }: Work): boolean => task.done === true || task.dates?.sprintId !== undefined;

/** With `movedIds`, those tasks stay too, and only dependencies that leave them, or a task that they push, count. */
export function earliestOf({ points }: Network, movedIds?: ReadonlySet<string>): Placing {
  const places = new Float64Array(points.length);
  const earliest = placing(places);
  const stirred = new Set<Point>();
  for (const point of points) {
    const { work, isFirstOf } = point;
    const wasMoved = work !== undefined && movedIds?.has(work.task.id) === true;
    let place = work?.start ?? (isFirstOf ? Infinity : -Infinity);
    if (!work || !(wasMoved || staysPut(work))) {
      for (const { from, gap, dependency } of point.into) {
        if (movedIds && dependency && !stirred.has(from)) continue;
        place = (isFirstOf ? Math.min : Math.max)(place, earliest(from) + gap);
      }
    }
    places[point.at] = place;
    if (
      movedIds &&
      (work ? wasMoved || place > work.start : point.into.some(({ from }) => stirred.has(from)))
    )
      stirred.add(point);
  }
  return earliest;
}

const drives = ({ from, to, gap }: Arc, earliest: Placing): boolean =>
  to.isFirstOf ? earliest(from) + gap === earliest(to) : earliest(from) + gap >= earliest(to);

/** A dependency on a parent's start holds back only those of its tasks that start first. */
export function latestOf({ points }: Network, earliest: Placing, finish: number): Placing {
  const places = Float64Array.from(points, ({ work }) => (work ? finish - work.duration : Infinity));
  const latest = placing(places);
  for (const point of points.toReversed()) {
    for (const arc of point.into) {
      if (!point.isFirstOf || drives(arc, earliest))
        places[arc.from.at] = Math.min(latest(arc.from), latest(point) - arc.gap);
    }
  }
  return latest;
}

export interface Chain {
  /** The task itself too. */
  taskIds: Set<string>;
  dependencies: Set<Dependency>;
}

/** Back from a task, along every dependency that leaves no room at the earliest dates. Nothing drives a done task. */
export function chainOf(work: Work | undefined, earliest: Placing): Chain {
  const chain: Chain = { taskIds: new Set(), dependencies: new Set() };
  // A set is iterated on to what is added meanwhile.
  const reached = new Set(work ? [work.point] : []);
  for (const point of reached) {
    if (point.work) chain.taskIds.add(point.work.task.id);
    if (point.work?.task.done) continue;
    for (const arc of point.into) {
      if (!drives(arc, earliest)) continue;
      reached.add(arc.from);
      if (arc.dependency) chain.dependencies.add(arc.dependency);
    }
  }
  return chain;
}
