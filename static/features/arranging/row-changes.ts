import type { Move } from '../../../src/contract/rows';
import { moveTo } from '../../../src/core/outline/moves';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import type { Target } from '../../../src/core/outline/targets';
import type { LensPage } from '../../page/feature';
import { rowsInWords, targetInWords } from '../../page/row-words';

export type Arranging = Pick<LensPage, 'view' | 'issues' | 'submit'>;

/** Makes the moves and keeps the rows selected and in sight. */
export function submitMoves(
  { view, issues, submit }: Arranging,
  nodes: readonly OutlineNode[],
  moves: Move[],
  whereTo: string,
): void {
  const rows = rowsInWords(nodes, issues);
  void submit(
    { type: 'move', moves },
    { done: `Moved ${rows} ${whereTo}`, failure: `Could not move ${rows}` },
  );
  view.show(
    nodes.map(({ id }) => id),
    { scroll: true },
  );
}

export function moveRowsTo(arranging: Arranging, nodes: readonly OutlineNode[], target: Target): void {
  const move = moveTo(nodes, target);
  const whereTo = target.side === 'end' ? 'to the end of the lens' : targetInWords(target, arranging.issues);
  if (move) submitMoves(arranging, nodes, [move], whereTo);
}
