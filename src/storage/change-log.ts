import { LensError } from '../contract/errors';
import type { Ancestor } from '../core/tree/ancestors';
import type { RowChange } from '../core/tree/placed-tree';
import type { Step } from '../core/tree/undo-stacks';
import { readBlob, writeBlob } from './blobs';
import type { LensRecord } from './lenses';
import { insertUnique, type Param, select } from './sql';

const INLINE_CHARS = 8_000;
/** Even at six bytes for each escaped character, this many bodies fit an SQL answer's 4 MiB. */
const ENTRIES_PER_READ = 80;
/** Further back than this, the log keeps only removals. */
export const LOG_KEPT_ENTRIES = 2_000;
/** How far back a person's undo reaches. */
const STEPS_KEPT = 500;

export interface Entry extends Step {
  requestId: string;
  /** `null` for a change that Lens made, such as dropping a deleted issue. */
  accountId: string | null;
  changes: RowChange[];
  /** What stood above the changed rows at the time. Release 1.0.0 did not record it. */
  above?: Ancestor[];
}

/** An entry whose changes have not been unpacked yet, as they may be large. */
export type PackedEntry = Omit<Entry, 'changes' | 'above'> & {
  at: number | string;
  body: string | null;
  blobId: string | null;
};

/** The ancestors ride on the first change, so that a body is a list of changes in every release. */
type Body = (RowChange & Pick<Entry, 'above'>)[];

const STEP_COLUMNS = 'seq, kind, label, target_seq AS target';

/** All of a packed entry but its body. */
export const PACKED_COLUMNS = `${STEP_COLUMNS}, request_id AS requestId, account_id AS accountId, created_at AS at, blob_id AS blobId`;

export const trimmedMeanwhile = (): LensError =>
  new LensError('CONFLICT', 'The lens changed while it was being read. Try again.');

export const readPacked = (
  lensId: string,
  condition: string,
  param: Param,
  order: 'ASC' | 'DESC' = 'ASC',
): Promise<PackedEntry[]> =>
  select<PackedEntry>(
    `SELECT ${PACKED_COLUMNS}, body
     FROM lens_changes WHERE lens_id = ? AND ${condition} ORDER BY seq ${order} LIMIT ${ENTRIES_PER_READ}`,
    ...[lensId, param],
  );

export async function unpackEntry(lensId: string, { body, blobId, ...entry }: PackedEntry): Promise<Entry> {
  const changes = blobId ? await readBlob<Body>(lensId, blobId) : (JSON.parse(body ?? '[]') as Body);
  if (!changes) throw trimmedMeanwhile();
  const above = changes[0]?.above;
  delete changes[0]?.above;
  return { ...entry, changes, above };
}

async function readWhere(lensId: string, condition: string, param: Param): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const packed of await readPacked(lensId, condition, param))
    entries.push(await unpackEntry(lensId, packed));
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

/** Stops short of the trimmed part of the log, where a removal may have outlived its own undo. */
export async function readSteps(lens: LensRecord, accountId: string): Promise<Step[]> {
  const newestFirst = await select<Step>(
    `SELECT ${STEP_COLUMNS} FROM lens_changes WHERE lens_id = ? AND account_id = ? AND seq > ?
     ORDER BY seq DESC LIMIT ${STEPS_KEPT}`,
    ...[lens.id, accountId, lens.appliedSeq - LOG_KEPT_ENTRIES],
  );
  return newestFirst.reverse();
}

/** The commit. Gives `false` if the sequence number or the request id is taken. */
export async function appendEntry(lensId: string, entry: Entry): Promise<boolean> {
  const changes: Body = entry.changes.map((change, at) =>
    at === 0 ? { ...change, above: entry.above } : change,
  );
  const body = JSON.stringify(changes);
  const blobId = body.length > INLINE_CHARS ? await writeBlob(lensId, changes) : null;
  return insertUnique(
    `INSERT INTO lens_changes (lens_id, seq, request_id, account_id, kind, label, target_seq, body, blob_id, created_at)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[lensId, entry.seq, entry.requestId, entry.accountId, entry.kind, entry.label, entry.target],
    ...[blobId ? null : body, blobId, Date.now()],
  );
}
