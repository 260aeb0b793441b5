import type { Move, Place } from '../contract/rows';
import { contains, type OutlineNode, sibling, topmost } from './outline-nodes';
import { canHold, canMove } from './outline-rules';

/** Beside or inside a row (`first` and `into` are its two ends), or the end of the top level. */
export type Target = { side: 'before' | 'after' | 'first' | 'into'; node: OutlineNode } | { side: 'end' };

export type Step = 'indent' | 'outdent' | 'up' | 'down';

export function parentAt(target: Target): OutlineNode | undefined {
  if (target.side === 'end') return undefined;
  return target.side === 'first' || target.side === 'into' ? target.node : target.node.parent;
}

function followerAt(target: Target): OutlineNode | undefined {
  if (target.side === 'before') return target.node;
  if (target.side === 'after') return sibling(target.node, 1);
  return target.side === 'first' ? target.node.children[0] : undefined;
}

/** The place that a target stands for, or nothing where `moving` rows, or any rows, cannot go. */
export function placeAt(target: Target, moving: readonly OutlineNode[] = []): Place | undefined {
  const parent = parentAt(target);
  if (parent && (!canHold(parent.row) || moving.some((node) => contains(node, parent)))) return undefined;
  const leaving = new Set(moving);
  let before = followerAt(target);
  while (before && (leaving.has(before) || !canMove(before.row))) before = sibling(before, 1);
  return { parentId: parent?.id ?? null, beforeId: before?.id ?? null };
}

/** The rows that a selection in outline order moves; the rest travel inside them. */
export const movable = (selected: readonly OutlineNode[]): OutlineNode[] =>
  topmost(selected.filter((node) => canMove(node.row)));

/** Nothing if the rows cannot go there, or stand there already. */
export function moveTo(moving: readonly OutlineNode[], target: Target): Move | undefined {
  const place = placeAt(target, moving);
  const inPlace = (node: OutlineNode, at: number): boolean =>
    node.row.parentId === place?.parentId &&
    (sibling(node, 1)?.id ?? null) === (moving[at + 1]?.id ?? place.beforeId);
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
  const node = {
    indent: sibling(first, -1),
    up: sibling(first, -1),
    down: sibling(last, 1),
    outdent: first.parent,
  }[step];
  const side = ({ indent: 'into', up: 'before', down: 'after', outdent: 'after' } as const)[step];
  return node && { side, node };
}

/** Moves, to be made in order, that take each run of neighbouring rows one step. Runs that cannot go stay. */
export function stepMoves(moving: readonly OutlineNode[], step: Step): Move[] {
  const runs = runsBy(moving, (last, node) => step === 'outdent' || sibling(last, 1) === node);
  // Deepest first, so that the row which a run goes before has not left yet.
  if (step === 'outdent') runs.sort((a, b) => (b[0]?.depth ?? 0) - (a[0]?.depth ?? 0));
  return runs.flatMap((run) => {
    const target = stepTarget(run, step);
    return (target && moveTo(run, target)) ?? [];
  });
}

/** Where a drop lands, from how far down the row (0 to 1) the pointer is. */
export function dropTarget(node: OutlineNode, fraction: number, open: boolean): Target {
  const edge = canHold(node.row) ? 0.28 : 0.5;
  if (fraction < edge) return { side: 'before', node };
  if (fraction < 1 - edge) return { side: 'into', node };
  // The line under an open row is above its first child.
  return { side: open && node.children.length > 0 ? 'first' : 'after', node };
}
