import type { Level } from '../contract/lenses';
import type { Grantee } from '../contract/sharing';
import { LENS_FACTS, type LensRecord, type LensState, toLens } from './lenses';
import { type PagedRead, selectAll, selectByKeys, selectPages } from './paged-reads';
import { select } from './sql';

/** A lens, and the highest level that a person's ownership and grants give them on it. */
export interface ReachedLens {
  lens: LensRecord;
  level: Level;
  /** Its place in the list: their own lenses first, then by level. */
  cursor: string;
}

export interface Reach {
  accountId: string;
  /** Everything that stands for this person. */
  grantees: readonly Grantee[];
  state: LensState;
}

type Row = LensRecord & { standing: number | string; _k: string };

/** By `standing`, where 0 is the owner's. */
const LEVELS: readonly Level[] = ['control', 'control', 'edit', 'view'];

const reading = ({ accountId, grantees, state }: Reach, key: string): PagedRead => ({
  columns: `${LENS_FACTS}, p.standing`,
  rowBytes: 600,
  text: ['l.name', 'l.description'],
  from: `(SELECT lens_id, MIN(standing) AS standing FROM (
      SELECT id AS lens_id, 0 AS standing FROM lenses WHERE owner_id = ?
      UNION ALL SELECT lens_id, CASE level WHEN 'control' THEN 1 WHEN 'edit' THEN 2 ELSE 3 END FROM lens_permissions
      WHERE (grantee_type, grantee_id) IN (${grantees.map(() => '(?, ?)').join(', ')})) g GROUP BY lens_id) p
    JOIN lenses l ON l.id = p.lens_id`,
  where: 'l.state = ?',
  params: [accountId, ...grantees.flatMap(({ type, id }) => [type, id ?? '']), state],
  key,
  rows: 1_000,
});

const toReached = ({ standing, _k: cursor, ...lens }: Row): ReachedLens => ({
  lens: toLens(lens),
  level: LEVELS[Number(standing)] ?? 'view',
  cursor,
});

export async function* readReachedLenses(reach: Reach, after?: string): AsyncGenerator<ReachedLens> {
  for await (const page of selectPages<Row>(reading(reach, 'CONCAT(p.standing, l.id)'), after))
    yield* page.map(toReached);
}

export const readReachedAmong = async (reach: Reach, lensIds: readonly string[]): Promise<ReachedLens[]> =>
  (await selectByKeys<Row>(reading(reach, 'l.id'), lensIds)).map(toReached);

/** Every group and role that any lens is shared with. */
export async function readSharedGroupsAndRoles(): Promise<Grantee[]> {
  const rows = await selectAll<Grantee>({
    columns: 'type, id',
    rowBytes: 320,
    from: `(SELECT DISTINCT grantee_type AS type, grantee_id AS id FROM lens_permissions
      WHERE grantee_type IN ('group', 'role')) g`,
    key: 'CONCAT(type, id)',
    rows: 10_000,
  });
  return rows.map(({ type, id }) => ({ type, id }));
}

/** How many groups and roles one owner's lenses are shared with, or 0 if `granteeId` is among them. */
export async function countOtherGroupsAndRoles(ownerId: string, granteeId: string): Promise<number> {
  const [row] = await select<{ count: string; known: string | null }>(
    `SELECT COUNT(DISTINCT p.grantee_id) AS count, MAX(p.grantee_id = ?) AS known
     FROM lenses l JOIN lens_permissions p ON p.lens_id = l.id
     WHERE l.owner_id = ? AND p.grantee_type IN ('group', 'role')`,
    ...[granteeId, ownerId],
  );
  return Number(row?.known) ? 0 : Number(row?.count ?? 0);
}
