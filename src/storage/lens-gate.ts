import type { GrantedLens, StoredGrant } from './grants';
import { type Part, selectJoined } from './joined-read';
import { LENS_COLUMNS, type LensRecord, toLens } from './lenses';

/** What every call on a lens needs first: how far the schema is, the lens, and the grants that could match the person. */
export interface Gate {
  schemaVersion: number;
  found?: GrantedLens;
}

export type GateRows = { steps: { version: number | null }; lens: LensRecord; grants: StoredGrant };

export const gateParts = (lensId: string, accountId: string): Record<keyof GateRows, Part> => ({
  steps: { columns: 'MAX(step) AS version', from: 'schema_steps', params: [] },
  lens: { columns: LENS_COLUMNS, from: 'lenses l WHERE l.id = ?', params: [lensId] },
  grants: {
    columns: "grantee_type AS type, NULLIF(grantee_id, '') AS id, level",
    from: "lens_permissions WHERE lens_id = ? AND (grantee_type <> 'user' OR grantee_id = ?)",
    params: [lensId, accountId],
  },
});

export function toGate(lensId: string, rows: { [Name in keyof GateRows]: GateRows[Name][] }): Gate {
  // SQL ignores trailing spaces when it compares.
  const lens = rows.lens.find(({ id }) => id === lensId);
  return {
    schemaVersion: rows.steps[0]?.version ?? 0,
    found: lens && { lens: toLens(lens), grants: rows.grants },
  };
}

export const readGate = async (lensId: string, accountId: string): Promise<Gate> =>
  toGate(lensId, await selectJoined<GateRows>(gateParts(lensId, accountId)));
