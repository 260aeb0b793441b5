import { chunks, mapLimited } from '../core/batching/batches';
import { marks, type Param, select } from './sql';

/** Forge answers with at most 4 MiB, and a character of stored JSON takes at most four bytes there. */
const ANSWER_CHARS = 990_000;
const ROW_CHARS = 5;
const SPARSEST = 1.5;
const END = '$';

/** One text for each cached issue, which starts with its id and a line break. */
export interface PackedRead<Out> {
  /** The parts after the id, as SQL. None may be NULL. */
  parts: readonly string[];
  params: readonly Param[];
  /** How many issues to ask for at once, if they are of ordinary length. */
  size: number;
  parse: (lines: string[]) => Out;
}

const textOf = (parts: readonly string[]): string => `CONCAT_WS('\\n', id, ${parts.join(', ')}, '${END}')`;

/** Issues of one project often have neighbouring ids, and one range is read faster than each id by itself. */
function among(ids: readonly string[]): [condition: string, params: number[]] {
  const wanted = new Set(ids.map(Number));
  const [least, most] = [Math.min(...wanted), Math.max(...wanted)];
  if (most - least > SPARSEST * wanted.size) return [`id IN (${marks([...wanted])})`, [...wanted]];
  const gaps = Array.from({ length: most - least }, (_, at) => least + at).filter((id) => !wanted.has(id));
  return [
    `id BETWEEN ? AND ?${gaps.length > 0 ? ` AND id NOT IN (${marks(gaps)})` : ''}`,
    [least, most, ...gaps],
  ];
}

function ask<Row>(columns: string, params: readonly Param[], ids: readonly string[]): Promise<Row[]> {
  const [condition, bounds] = among(ids);
  return select<Row>(
    `SELECT ${columns} FROM issues WHERE ${condition} AND fields IS NOT NULL`,
    ...params,
    ...bounds,
  );
}

async function slicesByLength<Out>(read: PackedRead<Out>, ids: readonly string[]): Promise<string[][]> {
  const columns = `id, CHAR_LENGTH(${textOf(read.parts)}) AS chars`;
  const rows = await ask<{ id: string; chars: string }>(columns, read.params, ids);
  const slices: string[][] = [];
  let room = 0;
  for (const { id, chars } of rows.sort((a, b) => Number(b.chars) - Number(a.chars))) {
    if (room-- > 0) slices.at(-1)?.push(String(id));
    else {
      slices.push([String(id)]);
      room = Math.floor(ANSWER_CHARS / (Number(chars) + ROW_CHARS + 1)) - 1;
    }
  }
  return slices;
}

async function readSlice<Out>(read: PackedRead<Out>, ids: readonly string[]): Promise<Out[]> {
  const share = Math.floor(ANSWER_CHARS / ids.length) - ROW_CHARS;
  const text = ids.length > 1 ? `LEFT(${textOf(read.parts)}, ${share})` : textOf(read.parts);
  const whole: Out[] = [];
  const cut: string[] = [];
  for (const { p } of await ask<{ p: string }>(`${text} AS p`, read.params, ids)) {
    const lines = p.split('\n');
    if (lines[read.parts.length + 1] === END) whole.push(read.parse(lines));
    else cut.push(lines[0] ?? '');
  }
  if (cut.length === 0) return whole;
  return whole.concat(
    ...(await mapLimited(await slicesByLength(read, cut), 1, (slice) => readSlice(read, slice))),
  );
}

/**
 * This read is nearly all of an open's SQL time, and one column costs less than several. Each issue gets an equal share
 * of the answer, and those that are longer are read again, fewer at a time.
 */
export const readPacked = async <Out>(read: PackedRead<Out>, ids: readonly string[]): Promise<Out[]> =>
  (
    await mapLimited(
      chunks(
        ids.toSorted((a, b) => Number(a) - Number(b)),
        read.size,
      ),
      4,
      (slice) => readSlice(read, slice),
    )
  ).flat();
