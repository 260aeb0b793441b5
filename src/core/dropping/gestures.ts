import { dropTarget, type Step } from '../outline/moves';
import { type OutlineNode, sibling } from '../outline/nodes';
import { canMove } from '../outline/rules';
import type { Target } from '../outline/targets';
import { viewReorders } from './by-hand';
import { holderOf } from './landing';
import type { Scene } from './plan';
import { isSortedByRank } from './rank-order';

/** Whether a step only changes the stored order of hand-placed rows, each run of them by itself. */
export function stepsByHand(scene: Scene, nodes: readonly OutlineNode[], step: Step): boolean {
  const reorders = step === 'up' || step === 'down';
  const isPlain = (node: OutlineNode): boolean =>
    canMove(node.row) && !(reorders && isSortedByRank(scene, node));
  return !viewReorders(scene) && nodes.some(isPlain);
}

/** The drop that a key stands for; nothing if there is no row to step past. */
export function stepTarget(nodes: readonly OutlineNode[], step: Step): Target | undefined {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (!first || !last) return undefined;
  if (step === 'outdent') {
    const holder = holderOf(first.parent);
    return holder && { side: 'after', node: holder };
  }
  const node = step === 'down' ? sibling(last, 1) : sibling(first, -1);
  if (!node || step === 'indent') return node && { side: 'into', node };
  const isPeer = (node.row.kind === 'issue') === (first.row.kind === 'issue') && node.row.kind !== 'group';
  return isPeer ? { side: step === 'up' ? 'before' : 'after', node } : undefined;
}

const EDGE = 0.28;

/** What the pointer may mean, likeliest first, from how far down the row (0 to 1) it is. */
export function targetsAt(node: OutlineNode, fraction: number, open: boolean): Target[] {
  const into: Target = { side: 'into', node };
  if (node.row.kind === 'group') return [fraction > 1 - EDGE && open ? { side: 'first', node } : into];
  const pointed = dropTarget(node, fraction, open);
  const isGenerated = node.row.generated === true;
  return isGenerated && fraction >= EDGE && fraction < 1 - EDGE ? [into, pointed] : [pointed];
}
