import { type Line, MOST_LINES_ABOVE_ROWS, type Table } from './table';

/** Headers in lower case without spaces or signs, the most telling first. */
const HEADERS = {
  key: ['issuekey', 'workitemkey', 'key'],
  summary: ['summary', 'title', 'name'],
  level: ['level'],
  parent: ['parentkey', 'parentissuekey', 'parent', 'parentid', 'customfieldepiclink', 'epiclink'],
  id: ['issueid', 'workitemid', 'id'],
};

export type Role = keyof typeof HEADERS;

/** For each role, the columns to try in order. */
export type Columns = Record<Role, number[]>;

export interface Layout {
  /** Empty if the file has none. */
  headers: string[];
  rows: Line[];
  columns: Columns;
  /** If not, `columns` is a guess for a person to complete. */
  known: boolean;
}

const NO_COLUMNS: Columns = { key: [], summary: [], level: [], parent: [], id: [] };

/** The issue key that a cell holds alone or as a link. Word processors turn its hyphen into a dash. */
export const keyIn = (cell: string): string | undefined =>
  /^(?:https?:\S+\/browse\/)?([A-Z][A-Z0-9_]{0,200}-[1-9]\d{0,14})$/i
    .exec(cell.trim().replace(/[\u2010-\u2013]/, '-'))?.[1]
    ?.toUpperCase();

function columnsNamed(headers: string[]): Columns {
  const names = headers.map((header) => header.toLowerCase().replace(/[^\p{L}\d]/gu, ''));
  const find = (role: Role): number[] =>
    HEADERS[role].flatMap((wanted) => names.flatMap((name, at) => (name === wanted ? at : [])));
  // Only the parent is spread over columns. A second Key or Level is some field of that name.
  const first = (role: Role): number[] => find(role).slice(0, 1);
  return {
    key: first('key'),
    summary: first('summary'),
    level: first('level'),
    parent: find('parent'),
    id: first('id'),
  };
}

export const rolesNamedIn = (headers: string[]): number =>
  Object.values(columnsNamed(headers)).filter((columns) => columns.length > 0).length;

/** The column with the most keys, if any has one. */
function guessKeyColumn(rows: Line[], taken: number[] = []): number[] {
  const sample = rows.slice(0, MOST_LINES_ABOVE_ROWS);
  const counts = new Map<number, number>();
  for (const { cells } of sample)
    cells.forEach(
      (cell, at) => keyIn(cell) && !taken.includes(at) && counts.set(at, (counts.get(at) ?? 0) + 1),
    );
  const [best] = [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  return best ? [best[0]] : [];
}

const filled = ({ cells }: Line): string[] => cells.filter(Boolean);

function layoutWithoutKnownHeaders(lines: Line[], top: Line[]): Layout {
  const firstKey = top.findIndex(({ cells }) => cells.some(keyIn));
  const listed = firstKey < 0 ? [] : lines.slice(firstKey);
  const inOneRow = listed.length === 1 && listed.flatMap(filled).every(keyIn);
  if (inOneRow || (listed.length > 0 && listed.every((line) => filled(line).length === 1))) {
    const rows = listed.flatMap((one) => filled(one).map((cell) => ({ line: one.line, cells: [cell] })));
    if (firstKey === 0 || top.slice(0, firstKey).every((line) => filled(line).length === 1))
      return { headers: [], rows, columns: { ...NO_COLUMNS, key: [0] }, known: true };
  }
  const above = firstKey < 0 ? top : top.slice(0, firstKey);
  const widest = Math.max(0, ...above.map((line) => filled(line).length));
  const at = above.findIndex((line) => filled(line).length === widest);
  const rows = lines.slice(at + 1);
  return {
    headers: lines[at]?.cells ?? [],
    rows,
    columns: { ...NO_COLUMNS, key: guessKeyColumn(rows) },
    known: false,
  };
}

/** Finds the header, beneath any titles, and what its columns mean. */
export function layoutOf({ lines }: Table): Layout {
  const top = lines.slice(0, MOST_LINES_ABOVE_ROWS);
  const named = top.map(({ cells }) => (cells.some(keyIn) ? 0 : rolesNamedIn(cells)));
  const at = named.indexOf(Math.max(1, ...named));
  const headers = lines[at]?.cells;
  if (!headers || top.slice(0, at).some((line) => filled(line).some(keyIn) && named[at] === 1))
    return layoutWithoutKnownHeaders(lines, top);
  const columns = columnsNamed(headers);
  const rows = lines.slice(at + 1);
  if (columns.key.length > 0) return { headers, rows, columns, known: true };
  // Keys under a header that is not known must not quietly become folders.
  const key = guessKeyColumn(rows, [...columns.parent, ...columns.summary]);
  const known = key.length === 0 && columns.summary.length + columns.id.length > 0;
  return { headers, rows, columns: { ...columns, key }, known };
}
