import { SITE } from './hints';
import type { RunFailure } from './runs';
import { inSlices, marks, select } from './sql';

export const LENSES_PER_PAGE = 500;

export interface ListedLens {
  id: string;
  name: string;
  ownerId: string;
  state: string;
  createdAt: string;
  usedAt: string | null;
}

export const readAllLenses = (after: string): Promise<ListedLens[]> =>
  select<ListedLens>(
    `SELECT l.id, l.name, l.owner_id AS ownerId, l.state, l.created_at AS createdAt, r.used_at AS usedAt
     FROM lenses l LEFT JOIN lens_runs r ON r.lens_id = l.id
     WHERE l.state IN ('live', 'trashed') AND l.id > ? ORDER BY l.id LIMIT ${LENSES_PER_PAGE}`,
    after,
  );

interface Failing {
  id: string;
  name: string;
  ownerId: string;
  failure: RunFailure | null;
  finishedAt: string | null;
}

export const readFailingLenses = (): Promise<Failing[]> =>
  select<Failing>(
    `SELECT l.id, l.name, l.owner_id AS ownerId, r.failure, r.finished_at AS finishedAt
     FROM lens_runs r JOIN lenses l ON l.id = r.lens_id
     WHERE l.state = 'live' AND (r.failure IS NOT NULL OR r.failed_rows <> '[]') ORDER BY r.used_at DESC LIMIT 100`,
  );

export async function countWaitingHints(): Promise<number> {
  const [row] = await select<{ count: string }>(
    "SELECT COUNT(*) AS count FROM hints WHERE lens_id = ? AND kind NOT LIKE '%recheck'",
    SITE,
  );
  return Number(row?.count ?? 0);
}

export async function readStorageBytes(): Promise<number | null> {
  const [row] = await select<{ bytes: string | null }>(
    'SELECT SUM(data_length + index_length) AS bytes FROM information_schema.tables WHERE table_schema = DATABASE()',
  );
  return Number(row?.bytes) || null;
}

/** Of a few lenses, those that an admin's list would show. */
export const readLensNames = (
  ids: readonly string[],
): Promise<Pick<ListedLens, 'id' | 'name' | 'ownerId'>[]> =>
  inSlices(ids, (slice) =>
    select(
      `SELECT id, name, owner_id AS ownerId FROM lenses WHERE id IN (${marks(slice)}) AND state IN ('live', 'trashed')`,
      ...slice,
    ),
  );
