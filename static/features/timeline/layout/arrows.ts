import type { Dependency } from '../../../../src/contract/plan-terms';
import type { OutlineNode } from '../../../../src/core/outline/nodes';
import type { Indexes } from './scene';

type Links = Pick<Indexes, 'plan' | 'dependenciesOf' | 'troubles'>;

export interface ArrowEnd {
  node: OutlineNode;
  /** The index among the rows on show of its row, or else of the collapsed ancestor that hides it. */
  at: number;
  isFolded: boolean;
}

export interface Arrow {
  dependency: Dependency;
  from: ArrowEnd;
  to: ArrowEnd;
}

/** Each arrow is under the indexes of both its rows. */
export type ArrowsByRow = ReadonlyMap<number, Arrow[]>;

/** An arrow that only crosses the screen is drawn if it has an end within so many rows of it. */
const REACH = 100;
/** More than anyone could follow. */
const MOST_DRAWN = 400;

/** An issue in several rows has its arrows at the first that is on show. */
function endsOf(
  nodes: readonly OutlineNode[],
  shown: readonly OutlineNode[],
  { dependenciesOf }: Links,
): Map<string, ArrowEnd> {
  const ends = new Map<string, ArrowEnd>();
  let at = -1;
  for (const node of nodes) {
    const isFolded = shown[at + 1] !== node;
    if (!isFolded) at++;
    const { issueId } = node.row;
    if (issueId === undefined || at < 0 || !dependenciesOf.has(issueId)) continue;
    const known = ends.get(issueId);
    if (!known || (known.isFolded && !isFolded)) ends.set(issueId, { node, at, isFolded });
  }
  return ends;
}

/** Two rows have one arrow each way. Where it stands for several that are folded away, it is one in trouble if any is. */
export function arrowsByRow(
  nodes: readonly OutlineNode[],
  shown: readonly OutlineNode[],
  planned: Links,
): ArrowsByRow {
  const ends = endsOf(nodes, shown, planned);
  const between = new Map<number, Arrow>();
  for (const dependency of planned.plan.dependencies) {
    const [from, to] = [ends.get(dependency.from), ends.get(dependency.to)];
    if (!from || !to || from.at === to.at) continue;
    const rows = from.at * shown.length + to.at;
    const other = between.get(rows)?.dependency;
    const rank = (one: Dependency): number =>
      2 * Number(planned.troubles.has(one)) +
      Number(!ends.get(one.from)?.isFolded && !ends.get(one.to)?.isFolded);
    if (!other || rank(dependency) > rank(other)) between.set(rows, { dependency, from, to });
  }
  const byRow = new Map<number, Arrow[]>();
  for (const arrow of between.values())
    for (const { at } of [arrow.from, arrow.to]) if (!byRow.get(at)?.push(arrow)) byRow.set(at, [arrow]);
  return byRow;
}

/** The arrows that touch the rows from `first` to `last`, those that end among them first. */
export function arrowsTouching(byRow: ArrowsByRow, first: number, last: number, most = MOST_DRAWN): Arrow[] {
  const found = new Set<Arrow>();
  const gather = (start: number, end: number): void => {
    for (let at = start; at <= end; at++) {
      for (const arrow of byRow.get(at) ?? []) {
        if (found.size >= most) return;
        const rows = [arrow.from.at, arrow.to.at];
        if (Math.min(...rows) <= last && Math.max(...rows) >= first) found.add(arrow);
      }
    }
  };
  gather(first, last);
  gather(first - REACH, first - 1);
  gather(last + 1, last + REACH);
  return [...found];
}
