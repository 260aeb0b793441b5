import type { ChangeLabel, Move } from '../../../src/contract/rows';
import type { RowChange } from '../../../src/core/outline/changes';
import { moveTo } from '../../../src/core/outline/moves';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import type { OutlineSync } from '../../client/outline-sync';
import { isAmongArranged, parentAt, type Target } from '../../../src/core/outline/targets';
import { type Issues, nameOf } from '../../../src/core/outline/titles';
import type { TreeView } from '../../grid/use-tree-view';
import { showError } from '../../ui/flags';
import { counted } from '../../ui/counted';

/** Makes a change and says what it did. If it is refused, `failure` heads the server's reason. */
export type Submit = (change: RowChange, words: { done: string; failure: string }) => void;

export function submitter(sync: OutlineSync, announce: (text: string) => void): Submit {
  return (change, { done, failure }) => {
    announce(done);
    sync.change(change).catch((error: unknown) => {
      announce('');
      showError(error, failure);
    });
  };
}

export interface Arranging {
  view: TreeView;
  issues: Issues;
  submit: Submit;
}

export const CHANGE_NAMES: Record<ChangeLabel, string> = {
  add: 'adding',
  move: 'move',
  remove: 'removal',
  rename: 'renaming',
  import: 'import',
  change: 'generator change',
};

export function rowsInWords(nodes: readonly OutlineNode[], issues: Issues): string {
  const [first] = nodes;
  if (!first || nodes.length > 1) return counted(nodes.length, 'row');
  const name = nameOf(first.row, issues);
  return first.row.kind === 'issue' ? name : `“${name}”`;
}

export function targetInWords(target: Target, issues: Issues): string {
  if (target.side === 'end') return 'at the end of the lens';
  if (isAmongArranged(target)) return 'among the sorted or grouped rows';
  const side = target.node === parentAt(target) ? 'inside' : target.side;
  return `${side} ${rowsInWords([target.node], issues)}`;
}

/** Makes the moves and keeps the rows selected and in sight. */
export function submitMoves(
  { view, issues, submit }: Arranging,
  nodes: readonly OutlineNode[],
  moves: Move[],
  whereTo: string,
): void {
  const rows = rowsInWords(nodes, issues);
  submit({ type: 'move', moves }, { done: `Moved ${rows} ${whereTo}`, failure: `Could not move ${rows}` });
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
