import type { TreeView } from './use-tree-view';

/** Gives the keyboard to the cursor's row, once a closing dialog has handed it to whatever it thinks best. */
export function returnToGrid(view: TreeView): void {
  requestAnimationFrame(() => setTimeout(() => view.requestJump({ focus: true })));
}
