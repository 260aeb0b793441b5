import type { PlacedRow, RowContent } from '../core/tree/placed-tree';

/** A tree by columns, which parses several times as fast as an object a row. Each text holds a word for every row. */
interface Columns {
  ids: string;
  orders: string;
  /** Empty for a row that is not an issue. Those take the next of `others`. */
  issueIds: string;
  others: RowContent[];
  depths: number[];
}

/** Release 1.0.0 stored the rows themselves. */
export type Snapshot = Columns | PlacedRow[];

/** The rows must be in display order. */
export function packSnapshot(rows: readonly PlacedRow[]): Snapshot {
  const path: string[] = [];
  return {
    ids: rows.map(({ id }) => id).join(' '),
    orders: rows.map(({ order }) => order).join(' '),
    issueIds: rows.map(({ content }) => (content.kind === 'issue' ? content.issueId : '')).join(' '),
    others: rows.map(({ content }) => content).filter(({ kind }) => kind !== 'issue'),
    depths: rows.map(({ id, parentId }) => {
      while (path.length > 0 && path.at(-1) !== parentId) path.pop();
      return path.push(id) - 1;
    }),
  };
}

export function unpackSnapshot(snapshot: Snapshot): PlacedRow[] {
  if (Array.isArray(snapshot)) return snapshot;
  const [ids, orders, issueIds] = [
    snapshot.ids.split(' '),
    snapshot.orders.split(' '),
    snapshot.issueIds.split(' '),
  ];
  const path: (string | null)[] = [null];
  let other = 0;
  return snapshot.depths.map((depth, at) => {
    const id = (path[depth + 1] = ids[at] ?? '');
    const issueId = issueIds[at];
    const content = issueId ? { kind: 'issue' as const, issueId } : snapshot.others[other++];
    if (!content) throw new Error('A snapshot lacks the content of a row.');
    return { id, parentId: path[depth] ?? null, order: orders[at] ?? '', content };
  });
}
