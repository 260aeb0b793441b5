import type { Engine } from '../sql/engine';
import { fetchMeter } from '../sql/fetched-bytes';
import { prepare, type SqlRefusal } from '../sql/statement';
import { type Meters, MIB } from './meters';
import { type Call, refusal, type Reply, sizeOf } from './platform-call';

const TIMEOUT_MS = { select: 5_000, write: 10_000, ddl: 20_000 };
const SHOWN_CHARACTERS = 120;

function failed({ code, reason, errno }: SqlRefusal): Reply {
  if (errno === undefined) return refusal(400, code, reason);
  const debug = { errno, code: errno === 1062 ? 'ER_DUP_ENTRY' : `ER_${errno}`, sqlMessage: reason };
  return { status: 400, body: { code, message: 'Unknown SQL execution error', debug } };
}

/** Answers the calls of `@forge/sql`. */
export function forgeSql(engine: Engine, database: string, meters: Meters): (call: Call) => Promise<Reply> {
  const throttled = refusal(429, 'RATE_LIMIT_EXCEEDED', 'Too many SQL requests.');
  const fetched = fetchMeter(engine, database);
  return async ({ path, body }) => {
    const { query, params } = body as { query: string; params: unknown[] };
    const violate = (reason: string): string =>
      meters.violate(`${reason} (${query.slice(0, SHOWN_CHARACTERS)})`);

    if (sizeOf(body) > MIB)
      return refusal(413, 'REQUEST_TOO_LARGE', violate('An SQL request is over 1 MiB.'));
    const statement = prepare(query, params);
    if ('code' in statement) {
      violate(statement.reason);
      return failed(statement);
    }
    const rate = statement.kind === 'ddl' || path.endsWith('/ddl') ? 'ddl' : 'dml';
    if (!meters.admit('sqlMs', 0) || !meters.admit(rate)) return throttled;

    if ((await fetched.bytesOf(statement.text)) > 16 * MIB) {
      const reason = violate('An SQL statement fetched over 16 MiB of rows to change.');
      return failed({ code: 'SQL_EXECUTION_ERROR', errno: 8175, reason });
    }
    const outcome = await engine.run(database, statement.text);
    if (statement.kind === 'ddl') fetched.forgetColumns();
    meters.totals.sqlStatements += 1;
    meters.totals.sqlMs += outcome.ms;
    meters.spend('sqlMs', outcome.ms);
    // As on Forge, a statement that timed out has still run.
    if (outcome.ms > TIMEOUT_MS[statement.kind]) {
      return refusal(408, 'QUERY_TIMED_OUT', violate('An SQL statement timed out.'));
    }
    if ('errno' in outcome) {
      return failed({ code: 'SQL_EXECUTION_ERROR', errno: outcome.errno, reason: outcome.sqlMessage });
    }
    if ('affectedRows' in outcome) {
      const { affectedRows, insertId } = outcome;
      return { status: 200, body: { rows: { affectedRows, insertId, info: '', warningStatus: 0 } } };
    }
    if (sizeOf(outcome.rows) > 4 * MIB) {
      return refusal(413, 'RESPONSE_TOO_LARGE', violate('An SQL response is over 4 MiB.'));
    }
    return { status: 200, body: { rows: outcome.rows } };
  };
}
