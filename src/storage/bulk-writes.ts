import { type Param, select, write } from './sql';

/** TiDB charges the rows that a DELETE or an UPDATE fetches to the statement's 16 MiB, whole. */
const FETCHED_BYTES = 6_000_000;
const SHORT_COLUMNS_BYTES = 600;
const ROWS_PER_WRITE = 5_000;
/** Rows go shortest first, in classes of these lengths, so that a few long ones do not slow all the others. */
const LENGTHS = [600, 4_000, 32_000, 270_000];

const LONG_COLUMNS: Record<string, readonly string[]> = {
  audit_trail: ['lens_name', 'detail'],
  issues: ['relations', 'fields', 'extras'],
  lens_blobs: ['body'],
  lens_changes: ['body'],
  lens_people: ['expansion'],
  lens_plans: ['body'],
  lens_rows: ['detail'],
  lens_runs: ['failed_rows', 'interests'],
  lens_views: ['name', 'config'],
  lenses: ['name', 'description'],
  refs: ['body'],
  site_fields: ['info'],
};

/** The bytes in the long columns of a table's row, as SQL. */
export const lengthOf = (table: string): string =>
  LONG_COLUMNS[table]?.map((column) => `COALESCE(LENGTH(${column}), 0)`).join(' + ') ?? '0';

async function inSteps(table: string, head: string, condition: string, params: Param[]): Promise<void> {
  const repeat = async (where: string, rows: number): Promise<void> => {
    while ((await write(`${head} WHERE ${where} LIMIT ${rows}`, ...params)) === rows);
  };
  if (!LONG_COLUMNS[table]) return repeat(condition, ROWS_PER_WRITE);
  const length = lengthOf(table);
  const [found] = await select<{ shortest: string | null; longest: string | null; count: string }>(
    `SELECT MIN(${length}) AS shortest, MAX(${length}) AS longest, COUNT(*) AS count FROM ${table} WHERE ${condition}`,
    ...params,
  );
  if (!Number(found?.count)) return;
  const longest = Number(found?.longest);
  const rowsOf = (bytes: number): number => Math.ceil(FETCHED_BYTES / (bytes + SHORT_COLUMNS_BYTES));
  if (Number(found?.count) > rowsOf(longest)) {
    for (const most of LENGTHS.filter((most) => most >= Number(found?.shortest) && most < longest))
      await repeat(`(${condition}) AND ${length} <= ${most}`, rowsOf(most));
  }
  await repeat(condition, Math.min(ROWS_PER_WRITE, rowsOf(longest)));
}

/** Deletes any number of rows of any length, in as many statements as that takes. */
export const deleteWhere = (table: string, condition: string, ...params: Param[]): Promise<void> =>
  inSteps(table, `DELETE FROM ${table}`, condition, params);

/** Likewise. The assignments take no parameter, and must make the condition false. */
export const updateWhere = (
  table: string,
  assignments: string,
  condition: string,
  ...params: Param[]
): Promise<void> => inSteps(table, `UPDATE ${table} SET ${assignments}`, condition, params);
