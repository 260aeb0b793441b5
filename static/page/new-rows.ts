import { placeAt, type Target } from '../../src/core/outline/targets';
import type { TreeView } from '../grid/use-tree-view';

/** Where a new row goes: `beside` the selection or else last, or `inside` the cursor's row. */
export function newRowTargets({ selected, cursorNode }: TreeView): {
  beside: Target;
  inside: Target | undefined;
} {
  const last = selected.at(-1);
  const after: Target | undefined = last && { side: 'after', node: last };
  return {
    beside: after && placeAt(after) ? after : { side: 'end' },
    inside: cursorNode && { side: 'into', node: cursorNode },
  };
}
