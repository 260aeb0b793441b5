import { sql, type UpdateQueryResponse } from '@forge/sql';
import { chunks, mapLimited } from '../core/batching/batches';
import { jsonBytes } from '../core/batching/bytes';
import { nextStatement } from './statement-pace';
import { errnoOf, withRetries } from './storage-errors';

export type Param = string | number | null;

const DUPLICATE_KEY = 1062;
const IDS_PER_STATEMENT = 2_500;
/** Forge takes 1 MiB a request, and TiDB 65,535 parameters. */
const BYTES_PER_INSERT = 800_000;
const PARAMS_PER_INSERT = 40_000;

export const marks = (values: readonly unknown[]): string => Array(values.length).fill('?').join(',');

export async function select<Row>(query: string, ...params: Param[]): Promise<Row[]> {
  const statement = sql.prepare<Row>(query).bindParams(...params);
  await nextStatement();
  return (await withRetries(() => statement.execute())).rows as Row[];
}

/** Gives the rows affected. Engines differ on whether an update that alters nothing counts. */
export async function write(query: string, ...params: Param[]): Promise<number> {
  const statement = sql.prepare<UpdateQueryResponse>(query).bindParams(...params);
  await nextStatement();
  return (await withRetries(() => statement.execute())).rows.affectedRows;
}

/** Gives `false` if the key was taken, which an earlier try of this very insert may have done. */
export async function insertUnique(query: string, ...params: Param[]): Promise<boolean> {
  try {
    await write(query, ...params);
    return true;
  } catch (error) {
    if (errnoOf(error) === DUPLICATE_KEY) return false;
    throw error;
  }
}

/** Runs `each` on slices of `ids` that are short enough for an IN list. */
export async function inSlices<Out>(
  ids: readonly string[],
  each: (slice: string[]) => Promise<Out[]>,
  size = IDS_PER_STATEMENT,
): Promise<Out[]> {
  return (await mapLimited(chunks(ids, size), 4, each)).flat();
}

/** `head VALUES (...), (...) tail`, in as few statements as fit. */
export async function insertMany(head: string, rows: readonly Param[][], tail: string): Promise<void> {
  let batch: Param[][] = [];
  let size = 0;
  const flush = async (): Promise<void> => {
    await write(`${head} VALUES ${batch.map((row) => `(${marks(row)})`).join(',')} ${tail}`, ...batch.flat());
    batch = [];
    size = 0;
  };
  for (const row of rows) {
    const bytes = jsonBytes(row) + 2 * row.length + 2;
    const isFull = size + bytes > BYTES_PER_INSERT || (batch.length + 1) * row.length > PARAMS_PER_INSERT;
    if (isFull && batch.length > 0) await flush();
    batch.push(row);
    size += bytes;
  }
  if (batch.length > 0) await flush();
}

/**
 * An upsert's tail that takes the new values only if their `version` is not older. `version` is assigned last, so
 * it does not matter whether the engine lets an assignment see the ones before it.
 */
export function unlessOlder(
  version: string,
  columns: readonly string[],
  computed: Record<string, string> = {},
): string {
  const values = [
    ...Object.entries(computed),
    ...[...columns, version].map((name) => [name, `VALUES(${name})`]),
  ];
  const guarded = values.map(
    ([name, value]) => `${name} = IF(VALUES(${version}) >= ${version}, ${value}, ${name})`,
  );
  return `ON DUPLICATE KEY UPDATE ${guarded.join(', ')}`;
}
