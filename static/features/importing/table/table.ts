import { LensError } from '../../../../src/contract/errors';
import { MAX_ROWS } from '../../../../src/contract/limits';

const MAX_FILE_MB = 50;
/** How far down a header may stand, in lines that are not empty. */
export const MOST_LINES_ABOVE_ROWS = 50;

/** A spreadsheet's own limits. It may save that many empty rows or columns. */
export const LAST_SHEET_ROW = 1_048_576;
export const LAST_SHEET_COLUMN = 16_384;

export interface Line {
  /** As an editor or a spreadsheet numbers it, from 1. */
  line: number;
  cells: string[];
  /** How far each indented cell is, in spaces, by its column. */
  indents?: Record<number, number>;
  /** Its level in a workbook's row outline, from 0. */
  group?: number;
}

/** A file's lines that are not empty, with their cells unpadded. */
export interface Table {
  lines: Line[];
  /** What was guessed or chosen in reading it, for the preview to say. */
  notes: string[];
  /** Of a text file. `sure` is false if another would fit about as well. */
  encoding?: { name: string; sure: boolean; guessed: boolean };
  /** Of a workbook. */
  sheets?: { names: string[]; chosen: number };
}

export const badFile = (message: string): LensError => new LensError('INVALID', message);

export function refuseLarge(bytes: number, what = 'This file', mostMb = MAX_FILE_MB): void {
  if (bytes > mostMb * 2 ** 20)
    throw new LensError(
      'LIMIT',
      `${what} is over ${mostMb} MB. Remove the columns that you do not need, or split it.`,
    );
}

export const tooManyRows = (): LensError =>
  new LensError(
    'LIMIT',
    `This file has more than ${MAX_ROWS.toLocaleString('en')} rows, which is the most that a lens can hold. Split it.`,
  );

/** A tab or a return in front is part of the text; spaces are padding. */
const unpadded = (cell: string): string => cell.trimEnd().replace(/^(?:[^\S\t\r]|\u200b)+/, '');

export const SPACES_PER_STEP = 4;

const indentOf = (cell: string): number =>
  cell.charCodeAt(0) > 32 && cell.charCodeAt(0) < 128
    ? 0
    : (/^\s*(?=\S)/.exec(cell)?.[0] ?? '').replace(/[\t\u3000]/g, ' '.repeat(SPACES_PER_STEP)).length;

export function addLine(lines: Line[], { cells: padded, ...rest }: Line): void {
  if (padded.length > LAST_SHEET_COLUMN)
    throw badFile(`Line ${rest.line} has more columns than a spreadsheet can.`);
  const line: Line = { ...rest, cells: padded.map((cell) => cell && unpadded(cell)) };
  if (!line.cells.some(Boolean)) return;
  padded.forEach((cell, at) => {
    const spaces = cell ? indentOf(cell) : 0;
    if (spaces > 0) (line.indents ??= {})[at] = spaces + (line.indents[at] ?? 0);
  });
  lines.push(line);
  if (lines.length > MAX_ROWS + MOST_LINES_ABOVE_ROWS) throw tooManyRows();
}

export const filledIn = ({ cells }: Line): string[] => cells.filter(Boolean);

export const quoted = (text: string): string => `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;
