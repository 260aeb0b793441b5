import type { TreeNode } from './expand';
import type { Results } from './results';

/** For the generated children of a node, gives `via` as `OutlineRow` has it. */
export function viaUnder(parent: TreeNode, results: Results): (child: TreeNode) => number | undefined {
  const { issueId, scope, children, row } = parent;
  const inserts =
    row && issueId !== undefined && children.some((child) => child.row && results.lists[child.row.id]);
  if (issueId === undefined || (scope.extenders.length < 2 && !inserts)) return () => undefined;
  const reached = scope.extenders.map(({ kind }) => new Set(results.edges[kind]?.to[issueId]));
  return (child) => reached.findIndex((ids) => ids.has(child.issueId ?? '')) || undefined;
}
