import { LensError } from '../contract/errors';
import type { RowChange } from '../core/tree/placed-tree';
import type { Step } from '../core/tree/undo-stacks';
import { readBlob, writeBlob } from './blobs';
import { insertUnique, type Param, select } from './sql';

const INLINE_CHARS = 8_000;
const ENTRIES_PER_READ = 100;
/** How far back a person's undo reaches. */
const STEPS_KEPT = 500;

export interface Entry extends Step {
  requestId: string;
  /** `null` for a change that Lens made, such as dropping a deleted issue. */
  accountId: string | null;
  changes: RowChange[];
}

type Row = Omit<Entry, 'changes'> & { body: string | null; blobId: string | null };

const STEP_COLUMNS = 'seq, kind, label, target_seq AS target';

export const trimmedMeanwhile = (): LensError =>
  new LensError('CONFLICT', 'The lens changed while it was being read. Try again.');

async function readWhere(lensId: string, condition: string, param: Param): Promise<Entry[]> {
  const rows = await select<Row>(
    `SELECT ${STEP_COLUMNS}, request_id AS requestId, account_id AS accountId, body, blob_id AS blobId
     FROM lens_changes WHERE lens_id = ? AND ${condition} ORDER BY seq LIMIT ${ENTRIES_PER_READ}`,
    ...[lensId, param],
  );
  const entries: Entry[] = [];
  for (const { body, blobId, ...entry } of rows) {
    const changes = blobId
      ? await readBlob<RowChange[]>(lensId, blobId)
      : (JSON.parse(body ?? '[]') as RowChange[]);
    if (!changes) throw trimmedMeanwhile();
    entries.push({ ...entry, changes });
  }
  return entries;
}

export async function readEntriesAfter(lensId: string, seq: number): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (;;) {
    const page = await readWhere(lensId, 'seq > ?', entries.at(-1)?.seq ?? seq);
    entries.push(...page);
    if (page.length < ENTRIES_PER_READ) return entries;
  }
}

export const readEntry = async (lensId: string, seq: number): Promise<Entry | undefined> =>
  (await readWhere(lensId, 'seq = ?', seq))[0];

export const findRequest = async (lensId: string, requestId: string): Promise<Entry | undefined> =>
  (await readWhere(lensId, 'request_id = ?', requestId))[0];

export async function readSteps(lensId: string, accountId: string): Promise<Step[]> {
  const newestFirst = await select<Step>(
    `SELECT ${STEP_COLUMNS} FROM lens_changes WHERE lens_id = ? AND account_id = ? ORDER BY seq DESC LIMIT ${STEPS_KEPT}`,
    ...[lensId, accountId],
  );
  return newestFirst.reverse();
}

/** The commit. Gives `false` if the sequence number or the request id is taken. */
export async function appendEntry(lensId: string, entry: Entry): Promise<boolean> {
  const body = JSON.stringify(entry.changes);
  const blobId = body.length > INLINE_CHARS ? await writeBlob(lensId, entry.changes) : null;
  return insertUnique(
    `INSERT INTO lens_changes (lens_id, seq, request_id, account_id, kind, label, target_seq, body, blob_id, created_at)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[lensId, entry.seq, entry.requestId, entry.accountId, entry.kind, entry.label, entry.target],
    ...[blobId ? null : body, blobId, Date.now()],
  );
}
