export type Row = Record<string, unknown>;

export type Outcome = { ms: number } & (
  { rows: Row[] } | { affectedRows: number; insertId: number } | { errno: number; sqlMessage: string }
);

/** A MySQL-compatible server with one database for each site. Values come back in Forge's types. */
export interface Engine {
  run(database: string | null, statement: string): Promise<Outcome>;
  /** Lets go of the connections to one database. */
  release(database: string): Promise<void>;
  close(): Promise<void>;
}

/** TiDB's defaults, where MariaDB's are more forgiving. */
export const SESSION =
  "SET NAMES utf8mb4 COLLATE utf8mb4_bin, time_zone = '+00:00', sql_mode = " +
  "'ONLY_FULL_GROUP_BY,STRICT_TRANS_TABLES,NO_ZERO_IN_DATE,NO_ZERO_DATE,ERROR_FOR_DIVISION_BY_ZERO'";

/** Runs a statement of the sandbox's own, outside Forge's policy and meters. */
export async function query(engine: Engine, database: string | null, statement: string): Promise<Row[]> {
  const outcome = await engine.run(database, statement);
  if ('errno' in outcome) throw new Error(`SQL error ${outcome.errno}: ${outcome.sqlMessage}`);
  return 'rows' in outcome ? outcome.rows : [];
}
