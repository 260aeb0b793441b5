import type { PlacedRow, PlacedTree } from './placed-tree';

/** What one person may see of some issues. One that Jira has deleted is not visible, but hides nothing. */
export interface Sight {
  visible: ReadonlySet<string>;
  deleted: ReadonlySet<string>;
}

export const isOpen = ({ content }: PlacedRow, { visible }: Sight): boolean =>
  content.kind !== 'issue' || visible.has(content.issueId);

export const isDeleted = ({ content }: PlacedRow, { deleted }: Sight): boolean =>
  content.kind === 'issue' && deleted.has(content.issueId);

/** Whether the row is in the tree, with nothing hidden at or above it. The top, `null`, always shows. */
export const shows = (tree: PlacedTree, id: string | null, sight: Sight): boolean =>
  id === null || (tree.get(id) !== undefined && tree.lineage(id).every((row) => isOpen(row, sight)));

/** These rows and all above them, once each. */
export function withAncestors(tree: PlacedTree, ids: Iterable<string | null | undefined>): PlacedRow[] {
  const rows = new Map<string, PlacedRow>();
  for (const id of ids) {
    for (let row = tree.get(id ?? ''); row && !rows.has(row.id); row = tree.get(row.parentId ?? ''))
      rows.set(row.id, row);
  }
  return [...rows.values()];
}
