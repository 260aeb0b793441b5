import type { Generator } from '../core/tree/generator';
import type { PlacedRow, RowContent } from '../core/tree/placed-tree';
import { selectPages } from './paged-reads';
import { insertMany, inSlices, marks, type Param, select, unlessOlder } from './sql';

const ROWS_PER_READ = 2_000;

export interface StoredRow {
  id: string;
  parent_id: string | null;
  order_key: string;
  kind: RowContent['kind'];
  issue_id: string;
  detail: string;
}

function contentOf({ kind, issue_id: issueId, detail }: StoredRow): RowContent {
  if (kind === 'issue') return { kind, issueId: String(issueId) };
  return kind === 'folder' ? { kind, name: detail } : { kind, generator: JSON.parse(detail) as Generator };
}

export const toPlacedRow = (row: StoredRow): PlacedRow => ({
  id: row.id,
  parentId: row.parent_id,
  order: row.order_key,
  content: contentOf(row),
});

function columnsOf(row: PlacedRow | null): Param[] {
  // A removed row leaves a tombstone, or a slow writer of an earlier entry would bring it back.
  if (!row) return [null, null, 'removed', null, null];
  const { content } = row;
  const place = [row.parentId, row.order, content.kind];
  if (content.kind === 'issue') return [...place, content.issueId, null];
  return [...place, null, content.kind === 'folder' ? content.name : JSON.stringify(content.generator)];
}

/** Pages may be of different moments; replaying the log over them gives one state. */
export async function readRows(lensId: string): Promise<PlacedRow[]> {
  const rows: PlacedRow[] = [];
  const pages = selectPages<StoredRow>({
    columns: 'id, parent_id, order_key, kind, issue_id',
    rowBytes: 300,
    text: ['detail'],
    from: 'lens_rows',
    where: "lens_id = ? AND kind <> 'removed'",
    params: [lensId],
    key: 'id',
    rows: ROWS_PER_READ,
  });
  for await (const page of pages) {
    for (const row of page) rows.push(toPlacedRow(row));
  }
  return rows;
}

/** A row as of a log entry; `null` if it was removed. */
export interface RowState {
  id: string;
  row: PlacedRow | null;
  seq: number;
}

export async function writeRows(lensId: string, states: readonly RowState[]): Promise<void> {
  const columns = ['parent_id', 'order_key', 'kind', 'issue_id', 'detail'];
  await insertMany(
    `INSERT INTO lens_rows (lens_id, id, ${columns.join(', ')}, seq)`,
    states.map(({ id, row, seq }) => [lensId, id, ...columnsOf(row), seq]),
    unlessOlder('seq', columns),
  );
}

/** The lenses, trashed ones included, in which any of these issues is placed by hand. */
export async function readLensesPlacing(issueIds: readonly string[]): Promise<string[]> {
  const rows = await inSlices(issueIds, (slice) =>
    select<{ lens_id: string }>(
      `SELECT DISTINCT lens_id FROM lens_rows WHERE issue_id IN (${marks(slice)})`,
      ...slice.map(Number),
    ),
  );
  return [...new Set(rows.map((row) => row.lens_id))];
}
