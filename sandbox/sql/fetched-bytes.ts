import type { Engine } from './engine';
import { blanked } from './statement';

/** What TiDB's chunks keep for each value, beside its bytes. */
const VALUE_BYTES = 8;
const TARGET = /^\s*(?:DELETE\s+FROM|UPDATE)\s+(\w+)((?:\s+AS)?\s+(?!SET\b|WHERE\b|ORDER\b|LIMIT\b)\w+)?/i;

/** Where the clauses that choose the rows begin: outside any brackets. */
function startOfChoice(code: string): number {
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(/[()]|\b(?:WHERE|ORDER\s+BY|LIMIT)\b/gi)) {
    if (token === '(') depth++;
    else if (token === ')') depth--;
    else if (depth === 0) return index;
  }
  return code.length;
}

/** Measures the whole rows that a DELETE or an UPDATE of one table would fetch. Any other statement fetches none. */
export function fetchMeter(
  engine: Engine,
  database: string,
): { bytesOf: (statement: string) => Promise<number>; forgetColumns: () => void } {
  const sizes = new Map<string, string>();
  const rowsOf = async (query: string): Promise<Record<string, unknown>[]> => {
    const outcome = await engine.run(database, query);
    // A faulty statement is the engine's to refuse.
    return 'rows' in outcome ? outcome.rows : [];
  };
  return {
    forgetColumns: () => sizes.clear(),
    async bytesOf(statement) {
      const [, table, alias = ''] = TARGET.exec(statement) ?? [];
      if (!table) return 0;
      const size =
        sizes.get(table) ??
        (await rowsOf(`SHOW COLUMNS FROM ${table}`))
          .map(({ Field }) => `COALESCE(LENGTH(\`${String(Field)}\`), 0) + ${VALUE_BYTES}`)
          .join(' + ');
      if (!size) return 0;
      sizes.set(table, size);
      const choice = statement.slice(startOfChoice(blanked(statement)));
      const [row] = await rowsOf(
        `SELECT SUM(size) AS bytes FROM (SELECT ${size} AS size FROM ${table}${alias} ${choice}) fetched`,
      );
      return Number(row?.bytes ?? 0);
    },
  };
}
