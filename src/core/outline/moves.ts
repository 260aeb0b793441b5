import type { Move } from '../../contract/rows';
import { type OutlineNode, sibling, topmost } from './nodes';
import { canHold, canMove, isArranged, ungrouped } from './rules';
import { ORDER_IS_GENERATED, placeAt, refusalAt, storedFrom, type Target } from './targets';

export type Step = 'indent' | 'outdent' | 'up' | 'down';

const nextStored = (node: OutlineNode): OutlineNode | undefined => storedFrom(sibling(node, 1), 1);

/** The rows that a selection in outline order moves; the rest travel inside them. */
export const movable = (selected: readonly OutlineNode[]): OutlineNode[] =>
  topmost(selected.filter((node) => canMove(node.row)));

/** Nothing if the rows cannot go there, or stand there already. */
export function moveTo(moving: readonly OutlineNode[], target: Target): Move | undefined {
  const place = placeAt(target, moving);
  const inPlace = (node: OutlineNode, at: number): boolean =>
    node.row.parentId === place?.parentId &&
    (nextStored(node)?.id ?? null) === (moving[at + 1]?.id ?? place.beforeId);
  if (!place || moving.every(inPlace)) return undefined;
  return { ...place, rowIds: moving.map((node) => node.id) };
}

function runsBy(
  moving: readonly OutlineNode[],
  together: (last: OutlineNode, node: OutlineNode) => boolean,
): OutlineNode[][] {
  const runs: OutlineNode[][] = [];
  const latest = new Map<OutlineNode | undefined, OutlineNode[]>();
  for (const node of moving) {
    let run = latest.get(node.parent);
    const last = run?.at(-1);
    if (!run || !last || !together(last, node)) {
      run = [];
      runs.push(run);
      latest.set(node.parent, run);
    }
    run.push(node);
  }
  return runs;
}

function stepTarget(run: readonly OutlineNode[], step: Step): Target | undefined {
  const [first, last] = [run[0], run.at(-1)];
  if (!first || !last) return undefined;
  const holder = ungrouped(first).parent;
  const node = {
    indent: sibling(first, -1),
    up: storedFrom(sibling(first, -1), -1),
    down: nextStored(last),
    outdent: holder && ungrouped(holder),
  }[step];
  const side = ({ indent: 'into', up: 'before', down: 'after', outdent: 'after' } as const)[step];
  return node && { side, node };
}

/** Moves, to be made in order, that take each run of neighbouring rows one step. Runs that cannot go stay. */
export function stepMoves(moving: readonly OutlineNode[], step: Step): Move[] {
  const runs = runsBy(
    moving,
    (last, node) => step === 'outdent' || sibling(last, 1) === node || nextStored(last) === node,
  );
  // Deepest first, so that the row which a run goes before has not left yet.
  if (step === 'outdent') runs.sort((a, b) => (b[0]?.depth ?? 0) - (a[0]?.depth ?? 0));
  return runs.flatMap((run) => {
    const target = stepTarget(run, step);
    return (target && moveTo(run, target)) ?? [];
  });
}

/** What keeps the first of the rows from a step, unless it is only that there is no row to step past. */
export function stepRefusal([node]: readonly OutlineNode[], step: Step): string | undefined {
  if (!node) return undefined;
  const reorders = step === 'up' || step === 'down';
  if (reorders && node.row.kind === 'issue' && isArranged(node)) return ORDER_IS_GENERATED;
  const target = stepTarget([node], step);
  return target && refusalAt(target, [node]);
}

/** Where a drop lands, from how far down the row (0 to 1) the pointer is. */
export function dropTarget(node: OutlineNode, fraction: number, open: boolean): Target {
  const edge = canHold(node.row) ? 0.28 : 0.5;
  if (fraction < edge) return { side: 'before', node };
  if (fraction < 1 - edge) return { side: 'into', node };
  // The line under an open row is above its first child.
  return { side: open && node.children.length > 0 ? 'first' : 'after', node };
}
