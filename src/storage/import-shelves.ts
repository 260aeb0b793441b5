import { HOUR } from '../contract/time';
import { updateWhere } from './bulk-writes';
import { digest } from './digest';
import { select } from './sql';

/** Parts are filed under their maker, so nobody else can name one, and are deleted as blobs that nothing uses. */
export const shelfOf = (accountId: string): string => `import:${digest(accountId)}`;

/** Dates a person's recent parts ahead. Until then upkeep leaves them, and they count against the person's quota. */
export const keepShelf = (accountId: string, until: number): Promise<void> =>
  updateWhere(
    'lens_blobs',
    `created_at = ${until}`,
    'lens_id = ? AND created_at > ? AND created_at < ?',
    ...[shelfOf(accountId), Date.now() - HOUR, until],
  );

export async function isAnyImportPaused(): Promise<boolean> {
  const query = "SELECT 1 FROM lens_blobs WHERE lens_id LIKE 'import:%' AND created_at > ? LIMIT 1";
  return (await select(query, Date.now() + HOUR)).length > 0;
}
