import type { PlacedRow, RowChange, RowContent } from '../tree/placed-tree';
import { insertMany, type Param, select, unlessOlder } from './sql';

const ROWS_PER_READ = 2_000;

interface Row {
  id: string;
  parent_id: string | null;
  order_key: string;
  kind: RowContent['kind'];
  issue_id: string;
  detail: string;
}

const contentOf = (row: Row): RowContent =>
  row.kind === 'issue'
    ? { kind: 'issue', issueId: String(row.issue_id) }
    : { kind: 'folder', name: row.detail };

function columnsOf(row: PlacedRow | null): Param[] {
  // A removed row leaves a tombstone, or a slow writer of an earlier entry would bring it back.
  if (!row) return [null, null, 'removed', null, null];
  const { content } = row;
  const [issueId, detail] = content.kind === 'issue' ? [content.issueId, null] : [null, content.name];
  return [row.parentId, row.order, content.kind, issueId, detail];
}

/** Pages may be of different moments; replaying the log over them gives one state. */
export async function readRows(lensId: string): Promise<PlacedRow[]> {
  const rows: PlacedRow[] = [];
  for (;;) {
    const page = await select<Row>(
      `SELECT id, parent_id, order_key, kind, issue_id, detail FROM lens_rows
       WHERE lens_id = ? AND id > ? AND kind <> 'removed' ORDER BY id LIMIT ${ROWS_PER_READ}`,
      ...[lensId, rows.at(-1)?.id ?? ''],
    );
    for (const row of page)
      rows.push({ id: row.id, parentId: row.parent_id, order: row.order_key, content: contentOf(row) });
    if (page.length < ROWS_PER_READ) return rows;
  }
}

export async function writeRows(lensId: string, seq: number, changes: readonly RowChange[]): Promise<void> {
  const columns = ['parent_id', 'order_key', 'kind', 'issue_id', 'detail'];
  await insertMany(
    `INSERT INTO lens_rows (lens_id, id, ${columns.join(', ')}, seq)`,
    changes.map(({ id, after }) => [lensId, id, ...columnsOf(after), seq]),
    unlessOlder('seq', columns),
  );
}
