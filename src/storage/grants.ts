import type { Level } from '../contract/lenses';
import type { Grantee, GranteeType } from '../contract/sharing';
import { LENS_COLUMNS, type LensRecord, toLens } from './lenses';
import { select, write } from './sql';

export interface StoredGrant extends Grantee {
  level: Level;
}

export interface GrantedLens {
  lens: LensRecord;
  grants: StoredGrant[];
}

type Row = LensRecord & { grantType: GranteeType | null; grantId: string; grantLevel: Level };

const LENSES_WITH = (grants: string): string =>
  `SELECT ${LENS_COLUMNS}, p.grantee_type AS grantType, p.grantee_id AS grantId, p.level AS grantLevel
   FROM lenses l LEFT JOIN lens_permissions p ON p.lens_id = l.id AND ${grants}`;

function byLens(rows: readonly Row[]): GrantedLens[] {
  const lenses = new Map<string, GrantedLens>();
  for (const { grantType: type, grantId, grantLevel: level, ...lens } of rows) {
    const entry = lenses.get(lens.id) ?? { lens: toLens(lens), grants: [] };
    if (type) entry.grants.push({ type, id: grantId || null, level });
    lenses.set(lens.id, entry);
  }
  return [...lenses.values()];
}

/** A lens, with the grants that could match this person. */
export async function readGrantedLens(lensId: string, accountId: string): Promise<GrantedLens | undefined> {
  const query = `${LENSES_WITH("(p.grantee_type <> 'user' OR p.grantee_id = ?)")} WHERE l.id = ?`;
  // SQL ignores trailing spaces when it compares.
  return byLens(await select<Row>(query, accountId, lensId)).find(({ lens }) => lens.id === lensId);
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
