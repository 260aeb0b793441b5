import type { Dependency } from '../../contract/plan-terms';
import { type Family, familyOf, type Member, type Tie } from './family';
import type { Task } from './tasks';

interface Vertex {
  next: Vertex[];
  /** When the search reached it, from 1, and the earliest open vertex that it leads back to. */
  reached: number;
  low: number;
  /** The same for vertices that lead to each other, and 0 until that is known. */
  component: number;
}

const vertex = (): Vertex => ({ next: [], reached: 0, low: 0, component: 0 });

/** Tarjan's search, on a stack of its own. It uses up `next`. */
function markComponents(roots: Iterable<Vertex>): void {
  let count = 0;
  const open: Vertex[] = [];
  for (const root of roots) {
    const path = root.reached ? [] : [root];
    for (let here; (here = path.at(-1));) {
      if (!here.reached) {
        here.reached = here.low = ++count;
        open.push(here);
      }
      const next = here.next.pop();
      if (next) {
        if (!next.reached) path.push(next);
        else if (!next.component) here.low = Math.min(here.low, next.reached);
        continue;
      }
      path.pop();
      const before = path.at(-1);
      if (before) before.low = Math.min(before.low, here.low);
      if (here.low === here.reached)
        for (let one; !here.component && (one = open.pop());) one.component = here.reached;
    }
  }
}

/** The ties that lead back to themselves, through other ties and parents. Dates play no part. */
export function tiesInCycles({ members, ties }: Family): Set<Tie> {
  // A tie enters a parent above all its descendants, and leaves it below them.
  const gates = new Map<Member, { into: Vertex; own: Vertex; out: Vertex }>();
  for (const member of members) {
    if (!member.isTied) continue;
    const own = vertex();
    const [into, out] = member.children.length > 0 ? [vertex(), vertex()] : [own, own];
    if (into !== own) {
      into.next.push(own);
      own.next.push(out);
    }
    const above = member.parent && gates.get(member.parent);
    if (above) {
      above.into.next.push(into);
      out.next.push(above.out);
    }
    gates.set(member, { into, own, out });
  }
  const arcs = ties.flatMap((tie) => {
    const from = gates.get(tie.from)?.[tie.direct ? 'own' : 'out'];
    const to = gates.get(tie.to)?.[tie.direct ? 'own' : 'into'];
    return from && to ? { tie, from, to } : [];
  });
  for (const { from, to } of arcs) from.next.push(to);
  markComponents(arcs.map(({ from }) => from));
  return new Set(arcs.filter(({ from, to }) => from.component === to.component).map(({ tie }) => tie));
}

/** Whether a dependency that is not there yet would be in a cycle. */
export function closesCycle(
  tasks: readonly Task[],
  dependencies: readonly Dependency[],
  { from, to }: Pick<Dependency, 'from' | 'to'>,
): boolean {
  const added: Dependency = { from, to, type: 'FS', lag: 0 };
  const inCycles = tiesInCycles(familyOf(tasks, [...dependencies, added]));
  return [...inCycles].some(({ dependency }) => dependency === added);
}
