import type { OutlineRow } from '../contract/outline';
import type { PlacedTree } from './placed-tree';

/** What one viewer sees of the tree. A hidden issue takes its whole subtree with it. */
export function prunedOutline(tree: PlacedTree, visible: ReadonlySet<string>): OutlineRow[] {
  const rows: OutlineRow[] = [];
  tree.walk(null, ({ id, parentId, content }, depth) => {
    if (content.kind === 'issue' && !visible.has(content.issueId)) return false;
    rows.push({ id, parentId, depth, ...content });
    return true;
  });
  return rows;
}
