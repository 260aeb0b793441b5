import { LensError } from '../../../../src/contract/errors';
import { keyIn } from '../table/cell-values';
import { rolesNamedIn } from '../table/header-words';
import {
  addLine,
  badFile,
  LAST_SHEET_COLUMN,
  type Line,
  MOST_LINES_ABOVE_ROWS,
  SPACES_PER_STEP,
  type Table,
} from '../table/table';
import { openWorkbook, unescaped, visitXml, type Workbook } from './workbook-parts';

/** A row is filled up to its last cell, however few it has. */
const MOST_CELLS = 30_000_000;
const DAY_MS = 86_400_000;

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) column = column * 26 + address.charCodeAt(at) - 64;
  return column - 1;
}

function textOf(value: string, type: string, isDate: boolean, { strings, epoch }: Workbook): string {
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'b') return String(value === '1');
  const number = type === 'n' ? Number(value) : NaN;
  if (Number.isNaN(number)) return unescaped(value);
  // 1.1 is stored as 1.1000000000000001.
  return (
    (isDate && new Date(epoch + number * DAY_MS).toJSON()?.slice(0, 10)) || String(+number.toPrecision(15))
  );
}

function linesIn(xml: string, workbook: Workbook): Line[] {
  if (!/<\/(?:\w+:)?worksheet>\s*$/.test(xml.slice(-200))) throw new RangeError('The sheet is cut short.');
  const lines: Line[] = [];
  let row: Line = { line: 0, cells: [] };
  let cell = { column: -1, type: '', style: 0 };
  let [value, inValue, inReading, spanned] = ['', false, false, 0];
  const addCell = (): void => {
    const { column, type } = cell;
    const style = workbook.styles[cell.style];
    if (column < 0 || column >= LAST_SHEET_COLUMN) throw new RangeError('A cell is outside the sheet.');
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = textOf(value, type, style?.isDate ?? false, workbook);
    if (style?.indent) (row.indents ??= {})[column] = SPACES_PER_STEP * style.indent;
  };
  visitXml(xml, {
    open(name, { r, t = 'n', s, outlineLevel }) {
      inValue = name === 'v' || name === 't';
      inReading ||= name === 'rPh';
      if (name === 'row') {
        row = { line: Number(r) || row.line + 1, cells: [], group: Number(outlineLevel) || 0 };
        cell.column = -1;
      } else if (name === 'c') {
        cell = { column: r ? columnOf(r) : cell.column + 1, type: t, style: Number(s ?? 0) };
        value = '';
      }
    },
    text: (text) => void (value += inValue && !inReading ? text : ''),
    close(name) {
      inValue = false;
      inReading &&= name !== 'rPh';
      if (name === 'c' && value) addCell();
      if (name !== 'row') return;
      if ((spanned += row.cells.length) > MOST_CELLS)
        throw badFile('A sheet of this workbook spans too many cells. Copy the rows to a new workbook.');
      addLine(lines, row);
    },
  });
  return lines;
}

/** 2 for what is surely a table of rows, 1 for what may be. */
function promiseOf(lines: Line[]): number {
  const top = lines.slice(0, MOST_LINES_ABOVE_ROWS);
  const named = Math.max(0, ...top.map(({ cells }) => rolesNamedIn(cells)));
  const keyed = top.filter(({ cells }) => cells.some(keyIn)).length;
  return lines.length === 0 ? -1 : Math.min(2, named + keyed);
}

/** Reads the sheet that was asked for, or else the first that looks most like rows to import. */
export function readXlsx(bytes: Uint8Array, wanted?: number): Table {
  try {
    const workbook = openWorkbook(bytes);
    let best: { lines: Line[]; chosen: number; promise: number } | undefined;
    for (const [chosen, { hidden, xml }] of workbook.sheets.entries()) {
      if (wanted === undefined ? hidden || best?.promise === 2 : chosen !== wanted) continue;
      const lines = linesIn(xml(), workbook);
      const promise = promiseOf(lines);
      if (!best || promise > best.promise) best = { lines, chosen, promise };
    }
    if (!best) throw new RangeError('The workbook has no sheet.');
    const names = workbook.sheets.map(({ name }) => name);
    return { lines: best.lines, notes: [], sheets: { names, chosen: best.chosen } };
  } catch (error) {
    if (error instanceof LensError) throw error;
    throw badFile('This file is damaged, or is not an Excel workbook. Save it again as .xlsx or CSV.');
  }
}
