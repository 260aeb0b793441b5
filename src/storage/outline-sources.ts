import type { PlacedRow } from '../core/tree/placed-tree';
import { unpackBlob } from './blobs';
import { type Entry, PACKED_COLUMNS, type PackedEntry, unpackEntry } from './change-log';
import { type Part, selectJoined } from './joined-read';
import { type StoredRow, toPlacedRow } from './lens-rows';
import type { LensRecord } from './lenses';
import type { ReadAhead } from './tree-store';

/** With these bounds, everything fits one answer. What passes one of them is left to its own reader. */
const MOST = { blobParts: 4, rows: 500, detailBytes: 4_000, entries: 60, entryBytes: 10_000 };

type Text = { text: string | null };
type BlobPart = { part: number; parts: number } & Text;
type Rows = {
  snapshot: BlobPart;
  results: BlobPart;
  placed: Omit<StoredRow, 'detail'> & Text;
  entries: Omit<PackedEntry, 'body'> & Text;
};

const blobPart = (lensId: string, id: string): Part => ({
  columns: 'part, parts',
  text: 'body',
  from: `lens_blobs WHERE lens_id = ? AND id = ? AND part < ${MOST.blobParts} AND parts <= ${MOST.blobParts}`,
  params: [lensId, id],
});

const upTo = (column: string, bytes: number): string => `IF(LENGTH(${column}) <= ${bytes}, ${column}, NULL)`;

const wholeBlob = <Value>(parts: BlobPart[]): Value | undefined =>
  parts.length === parts[0]?.parts
    ? unpackBlob<Value>(parts.sort((a, b) => a.part - b.part).map(({ text }) => text ?? ''))
    : undefined;

const wholeRows = (rows: Rows['placed'][]): PlacedRow[] | undefined =>
  rows.length <= MOST.rows && rows.every(({ kind, text }) => kind === 'issue' || text !== null)
    ? rows.map((row) => toPlacedRow({ ...row, detail: row.text ?? '' }))
    : undefined;

async function wholeLog(lensId: string, rows: Rows['entries'][]): Promise<Entry[] | undefined> {
  if (rows.length > MOST.entries || rows.some(({ text, blobId }) => text === null && !blobId))
    return undefined;
  const entries: Entry[] = [];
  for (const { text, ...entry } of rows.sort((a, b) => a.seq - b.seq))
    entries.push(await unpackEntry(lensId, { ...entry, body: text }));
  return entries;
}

/** What an outline is derived from, in one statement: the tree's base, the log after it, and the generators' results. */
export async function readAhead<Results>(
  lens: LensRecord,
  resultId: string | null,
): Promise<ReadAhead & { results?: Results }> {
  const { id, snapshotId, snapshotSeq, appliedSeq } = lens;
  const placed = {
    columns: 'id, parent_id, order_key, kind, issue_id',
    text: upTo('detail', MOST.detailBytes),
    from: `lens_rows WHERE lens_id = ? AND kind <> 'removed' LIMIT ${MOST.rows + 1}`,
    params: [id],
  };
  const rows = await selectJoined<Rows>({
    snapshot: snapshotId ? blobPart(id, snapshotId) : undefined,
    results: resultId ? blobPart(id, resultId) : undefined,
    placed: snapshotId ? undefined : placed,
    entries: {
      columns: PACKED_COLUMNS,
      text: upTo('body', MOST.entryBytes),
      from: `lens_changes WHERE lens_id = ? AND seq > ? LIMIT ${MOST.entries + 1}`,
      params: [id, snapshotId ? snapshotSeq : appliedSeq],
    },
  });
  return {
    snapshot: wholeBlob(rows.snapshot),
    results: wholeBlob(rows.results),
    rows: snapshotId ? undefined : wholeRows(rows.placed),
    entries: await wholeLog(id, rows.entries),
    // A large import may take its rows long to follow, and replaying it would double each open.
    afterSnapshot: true,
  };
}
