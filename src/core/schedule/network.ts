import type { Dependency } from '../../contract/plan-terms';
import type { Calendar } from './calendar';
import type { Member, Tie } from './family';
import type { Task } from './tasks';

/** `to` lies at least `gap` working days after `from`. */
export interface Arc {
  from: Point;
  to: Point;
  gap: number;
  /** Absent on an arc between a parent and what is beneath it. */
  dependency?: Dependency;
}

/** A boundary to be worked out: a task's start, or one that stands for a parent with all its descendants. */
export interface Point {
  /** Its place in the network's order. */
  at: number;
  into: Arc[];
  work?: Work;
  /** It lies at the earliest of the arcs into it, where any other lies at the latest. */
  isFirstOf: boolean;
}

/** A dated task in working days. */
export interface Work {
  task: Task;
  start: number;
  duration: number;
  point: Point;
}

export interface Network {
  /** Every arc leads to a later point. */
  points: Point[];
  works: Map<string, Work>;
}

/** A point, and how far after it the boundary lies. */
type Anchor = [point: Point, offset: number];
/** Indexed by a letter of a dependency's type. */
type Ends = Record<'S' | 'F', Anchor>;

export const endsOf = ({ type }: Dependency): ['S' | 'F', 'S' | 'F'] => [
  type === 'SS' || type === 'SF' ? 'S' : 'F',
  type === 'SS' || type === 'FS' ? 'S' : 'F',
];

function inOrder(points: readonly Point[]): Point[] {
  const [UNSEEN, OPEN] = [-1, -2];
  const ordered: Point[] = [];
  const waiting = points.toReversed();
  for (let point; (point = waiting.pop());) {
    if (point.at === OPEN) point.at = ordered.push(point) - 1;
    if (point.at !== UNSEEN) continue;
    point.at = OPEN;
    waiting.push(point);
    for (const { from } of point.into) if (from.at === UNSEEN) waiting.push(from);
  }
  return ordered;
}

/**
 * A parent gets four points, so that a tie into or out of it is one arc however many descendants it has. The ties
 * must be free of cycles.
 */
export function networkOf(members: readonly Member[], ties: readonly Tie[], calendar: Calendar): Network {
  const points: Point[] = [];
  const anchor = (isFirstOf = false): Anchor => {
    const point = { at: -1, into: [], work: undefined, isFirstOf };
    points.push(point);
    return [point, 0];
  };
  const join = ([from, after]: Anchor, [to, before]: Anchor, dependency?: Dependency): void =>
    void to.into.push({ from, to, gap: after - before + (dependency?.lag ?? 0), dependency });

  const works = new Map<string, Work>();
  /** Only of tied members that have dates, or dated descendants. */
  const sides = new Map<Member, { own?: Ends; into: Ends; out: Ends }>();
  for (const member of members.toReversed()) {
    const { task } = member;
    let own: Ends | undefined;
    if (task.dates) {
      const [{ start, finish }, [point]] = [calendar.stretchOf(task.dates), anchor()];
      works.set(task.id, (point.work = { task, start, duration: finish - start, point }));
      if (member.isTied) own = { S: [point, 0], F: [point, finish - start] };
    }
    if (!member.isTied) continue;
    const parts = member.children.flatMap((child) => sides.get(child) ?? []);
    if (parts.length === 0) {
      if (own) sides.set(member, { own, into: own, out: own });
      continue;
    }
    if (own) parts.push({ into: own, out: own });
    const [into, out] = [
      { S: anchor(), F: anchor() },
      { S: anchor(true), F: anchor() },
    ];
    for (const end of ['S', 'F'] as const) {
      for (const part of parts) {
        join(into[end], part.into[end]);
        join(part.out[end], out[end]);
      }
    }
    sides.set(member, { own, into, out });
  }
  for (const { dependency, from, to, direct } of ties) {
    const [leaving, entering] = endsOf(dependency);
    const source = sides.get(from)?.[direct ? 'own' : 'out']?.[leaving];
    const target = sides.get(to)?.[direct ? 'own' : 'into']?.[entering];
    if (source && target) join(source, target, dependency);
  }
  return { points: inOrder(points), works };
}
