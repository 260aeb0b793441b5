import type { Level } from '../contract/lenses';
import type { Grantee } from '../contract/sharing';
import type { LensRecord } from './lenses';
import { select, write } from './sql';

export interface StoredGrant extends Grantee {
  level: Level;
}

export interface GrantedLens {
  lens: LensRecord;
  grants: StoredGrant[];
}

export const readGrants = (lensId: string): Promise<StoredGrant[]> =>
  select<StoredGrant>(
    `SELECT grantee_type AS type, NULLIF(grantee_id, '') AS id, level FROM lens_permissions WHERE lens_id = ?
     ORDER BY granted_at, grantee_type, grantee_id`,
    lensId,
  );

/** Does nothing if a later act on this grantee is on record, so a grant that lands late undoes no revoke. */
export async function writeGrant(
  lensId: string,
  { type, id, level }: StoredGrant,
  at: number,
): Promise<void> {
  await write(
    `INSERT INTO lens_permissions (lens_id, grantee_type, grantee_id, level, granted_at)
     SELECT ?, ?, ?, ?, ? FROM DUAL WHERE NOT EXISTS (
       SELECT 1 FROM audit_trail a WHERE a.lens_id = ? AND a.acted_at > ? AND a.grantee_type = ? AND a.grantee_id = ?)
     ON DUPLICATE KEY UPDATE level = VALUES(level), granted_at = VALUES(granted_at)`,
    ...[lensId, type, id ?? '', level, at, lensId, at, type, id ?? ''],
  );
}

export async function deleteGrant(lensId: string, { type, id }: Grantee, at: number): Promise<void> {
  await write(
    'DELETE FROM lens_permissions WHERE lens_id = ? AND grantee_type = ? AND grantee_id = ? AND granted_at <= ?',
    ...[lensId, type, id ?? '', at],
  );
}

/** Does nothing if the lens has changed hands since it was read. */
export async function writeOwner(lens: LensRecord, ownerId: string, at: number): Promise<void> {
  await write(
    'UPDATE lenses SET owner_id = ?, owner_at = ? WHERE id = ? AND owner_id = ? AND owner_at <= ?',
    ...[ownerId, at, lens.id, lens.ownerId, at],
  );
}
