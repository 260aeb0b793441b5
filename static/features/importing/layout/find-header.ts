import { issueKeysIn } from '../../../../src/core/issues/issue-keys';
import { isLink, keyIn, leadingKeyIn } from '../table/cell-values';
import { hintsAt, rolesNamedIn } from '../table/header-words';
import { filledIn, type Line, MOST_LINES_ABOVE_ROWS } from '../table/table';

export interface Start {
  /** The index of the header or, with none, of the first row. Titles stand above it. */
  at: number;
  isHeader: boolean;
  sure: boolean;
}

const hasKey = ({ cells }: Line): boolean => cells.some(keyIn);
const widthOf = (line: Line): number => filledIn(line).length;
/** A key, a link, a number or a date: what no header is. */
const isValue = (cell: string): boolean =>
  /^[\d\s.,:/%+-]+$/.test(cell) || isLink(cell) || leadingKeyIn(cell) !== undefined;

function namedHeader(top: Line[]): number | undefined {
  const named = top.map((line) => (hasKey(line) ? 0 : rolesNamedIn(line.cells)));
  // A header beneath the first issue is that of another table, unless the issue is named in a title.
  const early = named.slice(0, Math.max(0, top.findIndex(hasKey)));
  const at = named.indexOf(Math.max(1, ...(early.some((roles) => roles > 1) ? early : named)));
  const header = top[at];
  if (!header) return undefined;
  const [above, below] = [top.slice(0, at), top.slice(at + 1)];
  if (named[at] !== 1) return above.filter(hasKey).length > 2 ? undefined : at;
  // One word such as "Task" or "Name" may as well be a value or a title.
  const recurs = header.cells.some(
    (cell, column) =>
      rolesNamedIn([cell]) > 0 &&
      below.some(({ cells }) => cells[column] === cell && cells.join() !== header.cells.join()),
  );
  const standsApart = (above.at(-1)?.line ?? 0) < header.line - 1 || (below[0] && hasKey(below[0]));
  const underTitles = above.every(
    (line) => !hasKey(line) && (widthOf(line) < widthOf(header) || standsApart),
  );
  const isTitle = widthOf(header) === 1 && below.length > 0 && below.every((line) => widthOf(line) > 1);
  return underTitles && !recurs && !isTitle && !isValue(filledIn(header)[0] ?? '') ? at : undefined;
}

/** In a list of keys, the lines above the first are titles. In a list that also has folders, they are folders. */
function startOfList(top: Line[]): Start {
  const first = top.findIndex(hasKey);
  const placeOf = ({ cells, indents }: Line): string => {
    const column = cells.findIndex(Boolean);
    return `${column} ${indents?.[column] ?? 0}`;
  };
  const isPlain = first > 0 && top.slice(first).every(hasKey) && new Set(top.map(placeOf)).size === 1;
  const isRow = (line: Line): boolean =>
    filledIn(line).some((cell) => isLink(cell) || issueKeysIn(cell).length > 0);
  const at = isPlain ? top.findIndex(isRow) : 0;
  return at > 0 ? { at: at - 1, isHeader: true, sure: true } : { at: 0, isHeader: false, sure: true };
}

/** Finds where the table starts. A line is a header only on evidence, so that no row is dropped for one. */
export function findStart(lines: Line[]): Start {
  const top = lines.slice(0, MOST_LINES_ABOVE_ROWS);
  const named = namedHeader(top);
  if (named !== undefined) return { at: named, isHeader: true, sure: true };
  const widths = top.map(widthOf);
  if (widths.every((width) => width === 1)) return startOfList(top);
  const firstKey = top.findIndex(hasKey);
  const usual = [...widths].sort((a, b) => a - b)[Math.floor(widths.length / 2)] ?? 1;
  const above = firstKey < 0 ? top : top.slice(0, firstKey);
  const at = above.findIndex((line) => widthOf(line) >= Math.max(2, usual));
  const cells = top[at]?.cells;
  if (!cells) return { at: 0, isHeader: false, sure: true };
  const below = top.slice(at + 1);
  const headsValues = cells.some((cell, column) => {
    const values = below.flatMap((line) => line.cells[column] || []);
    return cell && !isValue(cell) && values.filter(isValue).length > values.length / 2;
  });
  const hinted = cells.filter(
    (cell) => cell.length < 30 && hintsAt(cell, 'level', 'outline', 'field', 'epic', 'parent', 'tier'),
  );
  if (
    headsValues ||
    ((hinted.length > cells.length / 2 || hintsAt(cells[0] ?? '', 'tier')) && !cells.some(isValue))
  )
    return { at, isHeader: true, sure: true };
  return {
    at: 0,
    isHeader: false,
    sure: firstKey >= 0 || cells.some((cell) => isValue(cell) || /^\d|\d[/.:-]\d/.test(cell)),
  };
}

/** Joined exports repeat their header. GanttProject lists its people beneath its tasks, under another one. */
export function splitAtNextTable(rows: Line[], headers: string[]): { rows: Line[]; rest: Line[] } {
  const isHeader = ({ cells }: Line): boolean =>
    headers.length > 1 && headers.every((header, at) => header === (cells[at] ?? ''));
  const own = rows.filter((row) => !isHeader(row));
  const [first = -1, second = -1] = headers.flatMap((header, at) => (header ? at : []));
  const end = own.findIndex(
    (row) =>
      second >= 0 &&
      row.cells[first] === headers[first] &&
      !filledIn(row).some(isValue) &&
      (row.cells[second] === headers[second] || rolesNamedIn(row.cells) > 1),
  );
  return end < 0 ? { rows: own, rest: [] } : { rows: own.slice(0, end), rest: own.slice(end) };
}
