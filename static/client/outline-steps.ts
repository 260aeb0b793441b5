import { applyChange, type RowChange, type Step } from '../../src/core/outline/changes';
import type { LensRow } from '../../src/core/outline/nodes';

/** Each holds a whole outline. */
const KEPT = 10;

/** This page's latest changes, so that their undo and redo show at once. The server's history still decides. */
export class RecentSteps {
  private readonly stacks: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] };

  /** Gives the rows after a change, and the change with the step that an undo or a redo is expected to make. */
  take(rows: readonly LensRow[], asked: RowChange): { change: RowChange; rows: readonly LensRow[] } {
    const reverts = asked.type === 'undo' || asked.type === 'redo';
    const change = reverts ? { ...asked, step: this.stacks[asked.type].pop() } : asked;
    const after = applyChange(rows, change);
    if (!reverts) this.stacks.redo = [];
    const stack = this.stacks[asked.type === 'undo' ? 'redo' : 'undo'];
    if (stack.push({ from: after, to: rows }) > KEPT) stack.shift();
    return { change, rows: after };
  }
}
