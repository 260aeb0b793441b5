import { escape } from 'mysql2';

export interface SqlRefusal {
  code: 'SQL_POLICY_VIOLATION' | 'INVALID_SQL_QUERY' | 'SQL_EXECUTION_ERROR';
  reason: string;
  errno?: number;
}

export interface Statement {
  /** With its parameters in place. */
  text: string;
  kind: 'select' | 'write' | 'ddl';
}

const MAX_PLACEHOLDERS = 65_535;
const QUOTED_OR_COMMENT =
  /'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"|`[^`]*`|\/\*.*?\*\/|(?:--\s|#)[^\n]*/gs;
const KINDS: [RegExp, Statement['kind']][] = [
  [/^[\s(]*(SELECT|WITH|EXPLAIN|DESCRIBE|SHOW\s+(FULL\s+)?(TABLES|COLUMNS|INDEX|INDEXES))\b/i, 'select'],
  [/^\s*(INSERT|REPLACE|UPDATE|DELETE)\b/i, 'write'],
  [/^\s*((CREATE|ALTER|DROP|RENAME)\s+(TABLE|VIEW|(UNIQUE\s+)?INDEX)|TRUNCATE)\b/i, 'ddl'],
];

const policy = (reason: string): SqlRefusal => ({ code: 'SQL_POLICY_VIOLATION', reason });
const failure = (errno: number, reason: string): SqlRefusal => ({
  code: 'SQL_EXECUTION_ERROR',
  errno,
  reason,
});

const REFUSED: [RegExp, SqlRefusal][] = [
  [/;\s*\S/, { code: 'INVALID_SQL_QUERY', reason: 'A call holds one statement.' }],
  [/\b(FOREIGN\s+KEY|REFERENCES)\b/i, policy('Foreign keys are not supported.')],
  [
    /\b(SHA2|(UN)?COMPRESS|AES_(EN|DE)CRYPT|SLEEP|BENCHMARK|LOAD_FILE)\s*\(|\bINTO\s+(OUT|DUMP)FILE\b/i,
    policy('This function is restricted.'),
  ],
  [/\b(FROM|JOIN|INTO|TABLE)\s+(mysql|lens_[\da-f]{12})\s*\./i, policy('Other schemas are out of reach.')],
  [
    /\b(LIMIT(\s+\d+\s*,)?|OFFSET|INTERVAL)\s*\?/i,
    failure(1210, 'LIMIT, OFFSET and INTERVAL take no parameter.'),
  ],
  [
    /\b(RETURNING|FULLTEXT|JSON_TABLE|WITH\s+RECURSIVE)\b|^\s*CREATE\s+TABLE\b.*\bSELECT\b/is,
    failure(1064, "Forge's TiDB is not known to support this syntax."),
  ],
];

/** Without its quoted text and comments. Every offset is kept, so what is found here is at the same place in the query. */
export const blanked = (query: string): string =>
  query.replace(QUOTED_OR_COMMENT, (match) => (/^['"`]/.test(match) ? '_' : ' ').repeat(match.length));

/** Checks a statement against Forge's query policy and binds its parameters. */
export function prepare(query: string, params: unknown[]): Statement | SqlRefusal {
  const code = blanked(query);
  const kind = KINDS.find(([pattern]) => pattern.test(code))?.[1];
  if (!kind) return policy('Transactions, SET, USE, PREPARE and administrative statements are not allowed.');
  const refusal = REFUSED.find(([pattern]) => pattern.test(code))?.[1];
  if (refusal) return refusal;

  const places = [...code.matchAll(/\?/g)].map(({ index }) => index);
  if (places.length > MAX_PLACEHOLDERS) return failure(1390, 'The statement has too many placeholders.');
  if (places.length !== params.length) {
    return failure(1210, `${places.length} placeholders were given ${params.length} parameters.`);
  }
  if (params.some((param) => typeof param === 'object' && param !== null)) {
    return failure(1210, 'A parameter is an object or an array.');
  }
  let text = '';
  let from = 0;
  places.forEach((place, index) => {
    text += query.slice(from, place) + escape(params[index] as string | number | boolean | null);
    from = place + 1;
  });
  return { text: text + query.slice(from), kind };
}
