import type { FieldInfo } from '../contract/fields';
import { DAY } from '../contract/time';
import { insertMany, marks, select, write } from './sql';

/** A field that no lens has shown for this long is no longer fetched. */
export const FIELD_KEPT_MS = 30 * DAY;

export interface SiteField extends FieldInfo {
  usedAt: number;
}

/** The fields that lenses use, the most recently used first. */
export async function readSiteFields(): Promise<SiteField[]> {
  const rows = await select<{ info: string; used_at: string }>(
    'SELECT info, used_at FROM site_fields WHERE used_at > ? ORDER BY used_at DESC, id',
    Date.now() - FIELD_KEPT_MS,
  );
  return rows.map((row) => ({ ...(JSON.parse(row.info) as FieldInfo), usedAt: Number(row.used_at) }));
}

/** Does not count as a use of a field that is known already. */
export async function writeSiteFields(fields: readonly FieldInfo[]): Promise<void> {
  const rows = fields.map((field) => [field.id, JSON.stringify(field), Date.now()]);
  await insertMany(
    'INSERT INTO site_fields (id, info, used_at)',
    rows,
    'ON DUPLICATE KEY UPDATE info = VALUES(info)',
  );
}

export async function markFieldsUsed(ids: readonly string[]): Promise<void> {
  if (ids.length > 0)
    await write(`UPDATE site_fields SET used_at = ? WHERE id IN (${marks(ids)})`, Date.now(), ...ids);
}
