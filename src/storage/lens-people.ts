import type { Expansion } from '../contract/outline';
import { selectAll } from './paged-reads';
import { type Param, write } from './sql';

/** What one person keeps about one lens. */
export interface Personal {
  favourite: boolean;
  openedAt: number | null;
  expansion?: Expansion;
}

interface Row {
  lens_id: string;
  favourite: number;
  opened_at: string | null;
  expansion?: string | null;
}

const toPersonal = (row: Row): Personal => ({
  favourite: Boolean(row.favourite),
  openedAt: row.opened_at === null ? null : Number(row.opened_at),
  expansion: row.expansion ? (JSON.parse(row.expansion) as Expansion) : undefined,
});

/** By lens id, without expansions. */
export async function readAllPersonal(accountId: string): Promise<Map<string, Personal>> {
  const rows = await selectAll<Row>({
    columns: 'lens_id, favourite, opened_at',
    rowBytes: 100,
    from: 'lens_people',
    where: 'account_id = ?',
    params: [accountId],
    key: 'lens_id',
    rows: 20_000,
  });
  return new Map(rows.map((row) => [row.lens_id, toPersonal(row)]));
}

export async function savePersonal(
  lensId: string,
  accountId: string,
  column: 'favourite' | 'opened_at' | 'expansion',
  value: Param,
): Promise<void> {
  await write(
    `INSERT INTO lens_people (lens_id, account_id, ${column}) VALUES (?, ?, ?)
     ON DUPLICATE KEY UPDATE ${column} = VALUES(${column})`,
    ...[lensId, accountId, value],
  );
}
