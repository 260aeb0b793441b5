import type { PlacedRow, PlacedTree, RowChange } from './placed-tree';

/** As much of a row as decides who sees the rows beneath it. */
export interface Ancestor {
  id: string;
  parentId: string | null;
  issueId?: string;
}

export const asAncestor = ({ id, parentId, content }: PlacedRow): Ancestor =>
  content.kind === 'issue' ? { id, parentId, issueId: content.issueId } : { id, parentId };

/** The unchanged rows above a change, on both of its sides. `tree` may be from just before it or just after. */
export function ancestorsOf(tree: PlacedTree, changes: readonly RowChange[]): Ancestor[] {
  const known = new Set(changes.map(({ id }) => id));
  const ancestors: Ancestor[] = [];
  for (const { before, after } of changes) {
    for (const side of [before, after]) {
      let row = tree.get(side?.parentId ?? '');
      for (; row && !known.has(row.id); row = tree.get(row.parentId ?? '')) {
        known.add(row.id);
        ancestors.push(asAncestor(row));
      }
    }
  }
  return ancestors;
}

/** A row, its parent and so on to the top; `undefined` if the way up is not known. */
export type PathOf = (id: string | null) => Ancestor[] | undefined;

/** Where rows stood on one side of a past change. */
export function pathsAt(
  side: 'before' | 'after',
  changes: readonly RowChange[],
  above: readonly Ancestor[],
): PathOf {
  const rows = new Map(above.map((row) => [row.id, row]));
  for (const { [side]: row } of changes) if (row) rows.set(row.id, asAncestor(row));
  return (id) => {
    const path: Ancestor[] = [];
    for (let next = id; next !== null;) {
      const row = rows.get(next);
      if (!row) return undefined;
      path.push(row);
      next = row.parentId;
    }
    return path;
  };
}
