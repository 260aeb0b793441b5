import { sql } from '@forge/sql';
import { steps } from '../../migrations';
import { HOUR, MINUTE } from '../contract/time';
import { claim } from './kvs';
import { insertUnique, select } from './sql';
import { errnoOf, withRetries } from './storage-errors';

const NO_SUCH_TABLE = 1146;
const NO_SUCH_COLUMN = 1054;
/** A column or an index that an interrupted run has added already. */
const ALREADY_THERE = [1060, 1061];
/** Forge allows 25 DDL calls a minute; the rest is room for a step that has to be repeated. */
const STEPS_PER_MINUTE = 23;
/** Longer than a DDL call may take. A runner that died holds up its step for no longer than this. */
const CLAIM_MS = 20_000;

export const isMissingTable = (error: unknown): boolean => errnoOf(error) === NO_SUCH_TABLE;

export const isSchemaBehind = (error: unknown): boolean =>
  isMissingTable(error) || errnoOf(error) === NO_SUCH_COLUMN;

export const SCHEMA_VERSION = steps.length;

export async function readSchemaProgress(): Promise<{ version: number; lastMinute: number }> {
  try {
    const [row] = await select<{ version: number | null; recent: string | null }>(
      'SELECT MAX(step) AS version, SUM(applied_at > ?) AS recent FROM schema_steps',
      Date.now() - MINUTE,
    );
    return { version: Number(row?.version ?? 0), lastMinute: Number(row?.recent ?? 0) };
  } catch (error) {
    if (isMissingTable(error)) return { version: 0, lastMinute: 0 };
    throw error;
  }
}

async function applyStep(step: number, statement: string): Promise<void> {
  try {
    await withRetries(() => sql.executeDDL(statement));
  } catch (error) {
    if (!ALREADY_THERE.includes(errnoOf(error) ?? 0)) throw error;
  }
  await insertUnique('INSERT INTO schema_steps (step, applied_at) VALUES (?, ?)', step, Date.now());
}

/**
 * Brings the schema up to date as far as it may now, and says whether it is. Each step is claimed first, and a
 * runner that loses a claim stops, so any number of runners make about one DDL call a step between them.
 * Forge's own runner is not used: it has no lock, and spends two DDL calls even with nothing to do.
 */
export async function migrate(until: number): Promise<boolean> {
  const { version, lastMinute } = await readSchemaProgress();
  for (const [done, statement] of steps.slice(version).entries()) {
    const step = version + done + 1;
    if (lastMinute + done >= STEPS_PER_MINUTE || Date.now() > until) return false;
    if (!(await claim(`migration:${step}:${Math.floor(Date.now() / CLAIM_MS)}`, HOUR))) return false;
    await applyStep(step, statement);
  }
  return true;
}
