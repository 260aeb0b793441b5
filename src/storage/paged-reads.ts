import { chunks, mapLimited } from '../core/batching/batches';
import { marks, type Param, select } from './sql';

/** Forge refuses an answer over 4 MiB. */
const ANSWER_BYTES = 4_000_000;
/** What the key, the size and the names of the long columns add to a row. */
const BOOKKEEPING_BYTES = 80;

/** A read whose answers are bounded by bytes, however long the stored values are. */
export interface PagedRead {
  /** The short columns, as a select list. */
  columns: string;
  /** The most that the short columns of one row take as JSON, their names included. */
  rowBytes: number;
  /** Long columns that hold `JSON.stringify` output, which at most doubles when it is escaped again. */
  json?: readonly string[];
  /** Long columns of any other text, where one byte may be escaped as six. */
  text?: readonly string[];
  from: string;
  where?: string;
  /** For the marks in `from`, then in `where`. */
  params?: readonly Param[];
  /** Unique among the rows read, and their order. */
  key: string;
  numericKey?: boolean;
  /** Rows asked for at once. A row longer than an equal share of the answer is left to a further statement. */
  rows: number;
}

type Sized<Row> = Row & { _k: string | number; _n: string | number };

const keyParam = (read: PagedRead, key: string | number): Param => (read.numericKey ? Number(key) : key);
const fixedBytes = (read: PagedRead): number => read.rowBytes + BOOKKEEPING_BYTES;
const shareOf = (read: PagedRead, rows: number): number => Math.floor(ANSWER_BYTES / rows) - fixedBytes(read);
const rowsAtOnce = (read: PagedRead): number =>
  Math.max(1, Math.min(read.rows, Math.floor(ANSWER_BYTES / fixedBytes(read))));

/** Up to `rows` rows with their sizes. One that is longer than its share comes without its long columns. */
function ask<Row>(read: PagedRead, rows: number, condition: string, keys: Param[]): Promise<Sized<Row>[]> {
  const { json = [], text = [] } = read;
  const lengths = (columns: readonly string[], factor: number): string[] =>
    columns.map((column) => `${factor} * COALESCE(LENGTH(${column}), 0)`);
  const size = [...lengths(json, 2), ...lengths(text, 6)].join(' + ') || '0';
  const long = [...json, ...text].map(
    (column) => `IF(${size} <= ${shareOf(read, rows)}, ${column}, NULL) AS ${column.replace(/^\w+\./, '')}`,
  );
  return select<Sized<Row>>(
    `SELECT ${[read.columns, ...long].join(', ')}, ${read.key} AS _k, ${size} AS _n FROM ${read.from}
     WHERE (${read.where ?? '1 = 1'}) AND ${condition} ORDER BY ${read.key} LIMIT ${rows}`,
    ...(read.params ?? []),
    ...keys,
  );
}

/** The rows of one answer, in order and whole, a few megabytes at a time. A row deleted meanwhile is left out. */
async function* completed<Row>(read: PagedRead, answer: Sized<Row>[], asked: number): AsyncGenerator<Row[]> {
  const share = shareOf(read, asked);
  const isCut = (row: Sized<Row>): boolean => Number(row._n) > share;
  for (let start = 0, end = 0; start < answer.length; start = end) {
    const keys: Param[] = [];
    for (let longest = 0, row; (row = answer[end]); end++) {
      if (!isCut(row)) continue;
      longest = Math.max(longest, Number(row._n));
      if (keys.length > 0 && longest > shareOf(read, keys.length + 1)) break;
      keys.push(keyParam(read, row._k));
    }
    if (asked === 1 && keys.length > 0) throw new Error('A stored row is too long for one SQL answer.');
    const whole = new Map((await byKeys<Sized<Row>>(read, keys)).map((row) => [row._k, row]));
    yield answer.slice(start, end).flatMap((row) => (isCut(row) ? (whole.get(row._k) ?? []) : row));
  }
}

async function byKeys<Row>(read: PagedRead, keys: Param[]): Promise<Row[]> {
  if (keys.length === 0) return [];
  const answer = await ask<Row>(read, keys.length, `${read.key} IN (${marks(keys)})`, keys);
  return gather(completed(read, answer, keys.length));
}

async function gather<Row>(pages: AsyncIterable<Row[]>): Promise<Row[]> {
  const all: Row[][] = [];
  for await (const page of pages) all.push(page);
  return all.flat();
}

/**
 * The rows after a key, in key order. Pages may be of different moments. Each row also carries `_k` and `_n`, so
 * pick its columns rather than spread it.
 */
export async function* selectPages<Row>(read: PagedRead, after?: string | number): AsyncGenerator<Row[]> {
  const rows = rowsAtOnce(read);
  for (let last = after; ;) {
    const answer: Sized<Row>[] = await (last === undefined
      ? ask<Row>(read, rows, '1 = 1', [])
      : ask<Row>(read, rows, `${read.key} > ?`, [keyParam(read, last)]));
    yield* completed(read, answer, rows);
    if (answer.length < rows) return;
    last = answer.at(-1)?._k;
  }
}

export const selectAll = <Row>(read: PagedRead, after?: string | number): Promise<Row[]> =>
  gather(selectPages<Row>(read, after));

/** The rows that have these keys. */
export async function selectByKeys<Row>(read: PagedRead, keys: readonly (string | number)[]): Promise<Row[]> {
  const params = keys.map((key) => keyParam(read, key));
  return (await mapLimited(chunks(params, rowsAtOnce(read)), 4, (slice) => byKeys<Row>(read, slice))).flat();
}
