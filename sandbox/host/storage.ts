import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { type Engine, query, type Row } from '../sql/engine';
import type { Installation, Storage } from './installation';
import { Journal } from './journal';

/** A site's storage, kept in `folder` or else in memory. Its SQL database is made unless one is named. */
export async function openStorage(engine: Engine, folder?: string, named?: string): Promise<Storage> {
  const journal = <Value>(name: string): Journal<Value> =>
    new Journal(folder && join(folder, `${name}.jsonl`));
  const identity = journal<string>('identity');
  const id = identity.entries.get('id') ?? randomUUID();
  identity.write(['id', id]);
  const database = named || `lens_${id.slice(-12)}`;
  if (!named) await query(engine, null, `CREATE DATABASE IF NOT EXISTS ${database} COLLATE utf8mb4_bin`);
  return {
    id,
    engine,
    database,
    state: journal('state'),
    kvs: journal('kvs'),
    deliveries: journal('deliveries'),
  };
}

export interface Dump {
  sql: Record<string, Row[]>;
  kvs: Record<string, unknown>;
}

export async function dump({ storage: { engine, database }, kvs }: Installation): Promise<Dump> {
  const sql: Dump['sql'] = {};
  for (const row of await query(engine, database, 'SHOW TABLES')) {
    const table = String(Object.values(row)[0]);
    sql[table] = await query(engine, database, `SELECT * FROM \`${table}\``);
  }
  return { sql, kvs: Object.fromEntries(kvs.all().map(({ key, value }) => [key, value])) };
}
