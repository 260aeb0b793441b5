import { createPool, type Pool, type ResultSetHeader } from 'mysql2/promise';
import { type Engine, type Outcome, type Row, SESSION } from './engine';

function openPool(url: string, database: string | null): Pool {
  const uri = new URL(url);
  uri.pathname = `/${database ?? ''}`;
  const pool = createPool({
    uri: uri.href,
    connectionLimit: 8,
    supportBigNumbers: true,
    bigNumberStrings: true,
    dateStrings: true,
    jsonStrings: true,
  });
  pool.pool.on('connection', (connection) => connection.query(SESSION));
  return pool;
}

function withTextForBytes(rows: Row[]): Row[] {
  for (const row of rows) {
    for (const name in row) if (Buffer.isBuffer(row[name])) row[name] = row[name].toString();
  }
  return rows;
}

async function run(pool: Pool, statement: string): Promise<Outcome> {
  const connection = await pool.getConnection();
  const start = performance.now();
  try {
    const [result] = await connection.query(statement);
    const ms = performance.now() - start;
    if (Array.isArray(result)) return { ms, rows: withTextForBytes(result as Row[]) };
    const { affectedRows, insertId } = result as ResultSetHeader;
    return { ms, affectedRows, insertId };
  } catch (error) {
    const { errno, sqlMessage } = error as { errno: number; sqlMessage?: string };
    if (sqlMessage === undefined) throw error;
    return { ms: performance.now() - start, errno, sqlMessage };
  } finally {
    connection.release();
  }
}

/** MySQL, MariaDB or TiDB at a `mysql://` URL. */
export function serverEngine(url: string): Engine {
  if (!url.startsWith('mysql://') || !URL.canParse(url)) {
    throw new Error('LENS_SQL_URL must look like mysql://user:password@host:port/database.');
  }
  const pools = new Map<string | null, Pool>();
  const release = async (database: string | null): Promise<void> => {
    const pool = pools.get(database);
    pools.delete(database);
    await pool?.end();
  };
  return {
    run(database, statement) {
      const pool = pools.get(database) ?? openPool(url, database);
      pools.set(database, pool);
      return run(pool, statement);
    },
    release,
    async close() {
      await Promise.all([...pools.keys()].map(release));
    },
  };
}
