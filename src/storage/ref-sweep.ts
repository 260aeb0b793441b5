import { refKeysOf } from '../core/issues/issue-page';
import type { CachedIssue } from './issues';
import { CLOSED_AT } from './refs';
import { inSlices, marks, select, write } from './sql';

const ISSUES_PER_READ = 1_000;
const KEYS_PER_READ = 10_000;

async function readUnownedKeys(before: number): Promise<Set<string>> {
  const keys: string[] = [];
  for (;;) {
    const rows = await select<{ ref_key: string }>(
      `SELECT ref_key FROM refs WHERE ref_key > ? AND fetched_at <= ?
         AND NOT EXISTS (SELECT 1 FROM lenses l WHERE l.owner_id = SUBSTRING(ref_key, 6)) ORDER BY ref_key LIMIT ${KEYS_PER_READ}`,
      ...[keys.at(-1) ?? '', Math.min(before, CLOSED_AT - 1)],
    );
    keys.push(...rows.map((row) => row.ref_key));
    if (rows.length < KEYS_PER_READ) return new Set(keys);
  }
}

/**
 * Deletes the names of components, versions, options and people that no cached issue mentions any more. Should one
 * be needed after all, the issue that names it is fetched again.
 */
export async function deleteUnnamedRefs(): Promise<void> {
  const started = Date.now();
  const unnamed = await readUnownedKeys(started);
  for (let last = 0; unnamed.size > 0;) {
    const rows = await select<{ id: string; fields: string }>(
      `SELECT id, fields FROM issues WHERE id > ? AND fields IS NOT NULL ORDER BY id LIMIT ${ISSUES_PER_READ}`,
      last,
    );
    const issues = rows.map(({ id, fields }) => ({
      id,
      key: '',
      fields: JSON.parse(fields) as CachedIssue['fields'],
    }));
    for (const key of refKeysOf(issues)) unnamed.delete(key);
    if (rows.length < ISSUES_PER_READ) break;
    last = Number(rows.at(-1)?.id);
  }
  await inSlices([...unnamed], async (slice) => [
    await write(`DELETE FROM refs WHERE ref_key IN (${marks(slice)}) AND fetched_at <= ?`, ...slice, started),
  ]);
}
