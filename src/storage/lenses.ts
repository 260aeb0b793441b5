import { randomBytes } from 'node:crypto';
import { insertUnique, select, write } from './sql';

/** A `draft` is still being filled and a `purged` lens is being deleted; nobody sees either. */
export type LensState = 'draft' | 'live' | 'trashed' | 'purged';

export interface LensRecord {
  id: string;
  name: string;
  description: string;
  ownerId: string;
  /** Signs this lens's tickets. Never leaves the server. */
  secret: string;
  state: LensState;
  stateAt: number;
  createdAt: number;
  /** The stored rows hold every log entry up to this one. */
  appliedSeq: number;
  snapshotSeq: number;
  snapshotId: string | null;
}

/** All but the two long columns. */
export const LENS_FACTS = `l.id, l.owner_id AS ownerId, l.secret, l.state,
  l.state_at AS stateAt, l.created_at AS createdAt, l.applied_seq AS appliedSeq, l.snapshot_seq AS snapshotSeq,
  l.snapshot_id AS snapshotId`;
export const LENS_COLUMNS = `${LENS_FACTS}, l.name, l.description`;

/** Forge gives a BIGINT as a string. */
export const toLens = (row: LensRecord): LensRecord => ({
  ...row,
  stateAt: Number(row.stateAt),
  createdAt: Number(row.createdAt),
});

export async function readLens(id: string): Promise<LensRecord | undefined> {
  const [row] = await select<LensRecord>(`SELECT ${LENS_COLUMNS} FROM lenses l WHERE l.id = ?`, id);
  // SQL ignores trailing spaces when it compares.
  return row?.id === id ? toLens(row) : undefined;
}

export type NewLens = Pick<LensRecord, 'id' | 'name' | 'description' | 'ownerId' | 'state'>;

export async function insertLens({ id, name, description, ownerId, state }: NewLens): Promise<void> {
  const now = Date.now();
  await insertUnique(
    `INSERT INTO lenses (id, name, description, owner_id, secret, state, state_at, name_at, description_at, created_at)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[id, name, description, ownerId, randomBytes(24).toString('base64url'), state, now, now, now, now],
  );
}

/** Each value keeps the time it was set, so that a statement that lands late undoes no later one. */
export async function updateLensText(
  id: string,
  text: { name?: string; description?: string },
): Promise<void> {
  const now = Date.now();
  const columns = (['name', 'description'] as const).filter((column) => text[column] !== undefined);
  if (columns.length === 0) return;
  const assignments = columns.map((c) => `${c} = IF(${c}_at <= ?, ?, ${c}), ${c}_at = GREATEST(${c}_at, ?)`);
  const params = columns.flatMap((column) => [now, text[column] ?? '', now]);
  await write(`UPDATE lenses SET ${assignments.join(', ')} WHERE id = ?`, ...params, id);
}

/** Does nothing if the lens has changed state since `lens` was read. */
export async function changeLensState(lens: LensRecord, state: LensState): Promise<void> {
  await write(
    'UPDATE lenses SET state = ?, state_at = ? WHERE id = ? AND state = ? AND state_at = ?',
    ...[state, Math.max(Date.now(), lens.stateAt + 1), lens.id, lens.state, lens.stateAt],
  );
}

export async function readFirstCreatedAt(): Promise<number> {
  const [row] = await select<{ at: string | null }>('SELECT MIN(created_at) AS at FROM lenses');
  return Number(row?.at ?? Date.now());
}

/** In the trash and unfinished too, as they take room. */
export async function countLensesOwned(ownerId: string, exceptId: string): Promise<number> {
  const [row] = await select<{ count: string }>(
    "SELECT COUNT(*) AS count FROM lenses WHERE owner_id = ? AND id <> ? AND state <> 'purged'",
    ...[ownerId, exceptId],
  );
  return Number(row?.count ?? 0);
}
