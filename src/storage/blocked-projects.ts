import type { BlockedProject } from '../contract/admin';
import { chunks } from '../core/batching/batches';
import { deleteWhere } from './bulk-writes';
import { readValue, writeValue } from './kvs';
import { selectAll } from './paged-reads';
import { insertMany, marks } from './sql';

export async function readBlockedProjects(): Promise<BlockedProject[]> {
  const rows = await selectAll<{
    id: string;
    project_key: string | null;
    name: string | null;
    since: string;
  }>({
    columns: 'id, since',
    rowBytes: 100,
    text: ['project_key', 'name'],
    from: 'blocked_projects',
    key: 'id',
    numericKey: true,
    rows: 4_000,
  });
  return rows.map((row) => ({
    id: String(row.id),
    key: row.project_key,
    name: row.name,
    since: Number(row.since),
  }));
}

export const writeBlockedProjects = (
  projects: readonly { id: string; key?: string; name?: string }[],
): Promise<void> =>
  insertMany(
    'INSERT INTO blocked_projects (id, project_key, name, since)',
    projects.map(({ id, key, name }) => [id, key ?? null, name ?? null, Date.now()]),
    'ON DUPLICATE KEY UPDATE project_key = COALESCE(VALUES(project_key), project_key), name = COALESCE(VALUES(name), name)',
  );

/** Spares a project that was marked after `askedAt`, which Jira's answer does not cover. */
export async function deleteBlockedProjects(ids: readonly string[], askedAt: number): Promise<void> {
  for (const slice of chunks(ids, 2_000))
    await deleteWhere(
      'blocked_projects',
      `id IN (${marks(slice)}) AND since <= ?`,
      ...slice.map(Number),
      askedAt,
    );
}

const MOVES_KEY = 'swept:moves-into-blocks';

/** When the cache was last searched for issues that have moved into a blocked project. */
export const readMovesCheckedAt = (): Promise<number | undefined> => readValue<number>(MOVES_KEY);
export const writeMovesCheckedAt = (at: number): Promise<void> => writeValue(MOVES_KEY, at);
