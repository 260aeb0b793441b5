import type { BlockedProject } from '../contract/admin';
import { insertMany, marks, select, write } from './sql';

export async function readBlockedProjects(): Promise<BlockedProject[]> {
  const rows = await select<BlockedProject>(
    'SELECT id, project_key AS `key`, name, since FROM blocked_projects ORDER BY id',
  );
  return rows.map((row) => ({ ...row, id: String(row.id), since: Number(row.since) }));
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
  if (ids.length > 0)
    await write(
      `DELETE FROM blocked_projects WHERE id IN (${marks(ids)}) AND since <= ?`,
      ...ids.map(Number),
      askedAt,
    );
}
