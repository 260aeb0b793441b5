import { insertMany, marks, select, write } from './sql';

/** What a person is charged for, or what a lens holds. */
export interface Use {
  rows: number;
  queries: number;
  viewBytes: number;
  totalBytes: number;
}

export interface Charge extends Use {
  lensId: string;
  accountId: string;
}

export const NO_USE: Use = { rows: 0, queries: 0, viewBytes: 0, totalBytes: 0 };

const COLUMNS = ['row_count', 'query_count', 'view_bytes', 'total_bytes'] as const;
const INSERT = `INSERT INTO storage_use (lens_id, account_id, ${COLUMNS.join(', ')}, measured_seq, measured_at)`;

export type UseRow = Partial<Record<(typeof COLUMNS)[number], string | number | null>>;

export const toUse = (row: UseRow = {}): Use => ({
  rows: Number(row.row_count ?? 0),
  queries: Number(row.query_count ?? 0),
  viewBytes: Number(row.view_bytes ?? 0),
  totalBytes: Number(row.total_bytes ?? 0),
});

const valuesOf = ({ rows, queries, viewBytes, totalBytes }: Use): number[] => [
  rows,
  queries,
  viewBytes,
  totalBytes,
];

export async function readUse(accountId: string): Promise<Use> {
  const sums = COLUMNS.map((column) => `SUM(${column}) AS ${column}`).join(', ');
  return toUse((await select<UseRow>(`SELECT ${sums} FROM storage_use WHERE account_id = ?`, accountId))[0]);
}

/** An estimate, which a repeat may count twice. The next measurement of the lens corrects it. */
export async function addCharge({ lensId, accountId, ...use }: Charge): Promise<void> {
  const added = COLUMNS.map((column) => `${column} = GREATEST(0, ${column} + ?)`).join(', ');
  await write(
    `${INSERT} VALUES (?, ?, ?, ?, ?, ?, 0, 0) ON DUPLICATE KEY UPDATE ${added}, measured_at = 0`,
    ...[lensId, accountId, ...valuesOf(use).map((value) => Math.max(0, value)), ...valuesOf(use)],
  );
}

/** An account id and four numbers take under 300 bytes. */
const CHARGES_PER_READ = 10_000;

export async function readCharges(lensIds: readonly string[]): Promise<Charge[]> {
  const charges: Charge[] = [];
  for (let offset = 0; charges.length === offset; offset += CHARGES_PER_READ) {
    const rows = await select<UseRow & { lens_id: string; account_id: string }>(
      `SELECT lens_id, account_id, ${COLUMNS.join(', ')} FROM storage_use WHERE lens_id IN (${marks(lensIds)})
       ORDER BY lens_id, account_id LIMIT ${CHARGES_PER_READ} OFFSET ${offset}`,
      ...lensIds,
    );
    charges.push(...rows.map((row) => ({ lensId: row.lens_id, accountId: row.account_id, ...toUse(row) })));
  }
  return charges;
}

export const writeMeasured = (charges: readonly (Charge & { seq: number })[], at: number): Promise<void> =>
  insertMany(
    INSERT,
    charges.map((charge) => [charge.lensId, charge.accountId, ...valuesOf(charge), charge.seq, at]),
    `ON DUPLICATE KEY UPDATE ${[...COLUMNS, 'measured_seq', 'measured_at'].map((column) => `${column} = VALUES(${column})`).join(', ')}`,
  );

/** The lenses, or the people, that take the most bytes. */
export async function readLargest(
  by: 'lens_id' | 'account_id',
  count: number,
): Promise<{ id: string; amount: number }[]> {
  const rows = await select<{ id: string; bytes: string }>(
    `SELECT ${by} AS id, SUM(total_bytes) AS bytes FROM storage_use GROUP BY ${by} ORDER BY bytes DESC, id LIMIT ${count}`,
  );
  return rows.map(({ id, bytes }) => ({ id, amount: Number(bytes) })).filter(({ amount }) => amount > 0);
}
