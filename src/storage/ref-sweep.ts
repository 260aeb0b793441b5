import { chunks } from '../core/batching/batches';
import { refKeysOf } from '../core/issues/issue-page';
import { deleteWhere } from './bulk-writes';
import { fromExtras, fromFields } from './issue-format';
import { selectPages } from './paged-reads';
import { CLOSED_AT } from './refs';
import { marks, select } from './sql';

const ISSUES_PER_READ = 1_000;
const KEYS_PER_DELETE = 1_000;
const KEYS_PER_READ = 5_000;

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
  if (unnamed.size === 0) return;
  const pages = selectPages<{ id: string; fields: string; extras: string | null }>({
    ...{
      columns: 'id',
      rowBytes: 30,
      json: ['fields', 'extras'],
      from: 'issues',
      where: 'fields IS NOT NULL',
    },
    ...{ key: 'id', numericKey: true, rows: ISSUES_PER_READ },
  });
  for await (const rows of pages) {
    const issues = rows.map(({ id, fields, extras }) => ({
      id,
      key: '',
      fields: { ...fromFields(fields), ...fromExtras(extras) },
    }));
    for (const key of refKeysOf(issues)) unnamed.delete(key);
    if (unnamed.size === 0) return;
  }
  for (const slice of chunks([...unnamed], KEYS_PER_DELETE))
    await deleteWhere('refs', `ref_key IN (${marks(slice)}) AND fetched_at <= ?`, ...slice, started);
}
