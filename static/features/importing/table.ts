import { LensError } from '../../../src/contract/errors';
import { MAX_ROWS } from '../../../src/contract/limits';

const MAX_FILE_BYTES = 50 * 1024 * 1024;
/** How far down a header may stand, in lines that are not empty. */
export const MOST_LINES_ABOVE_ROWS = 50;

/** A spreadsheet's own limits. It may save that many empty rows or columns. */
export const LAST_SHEET_ROW = 1_048_576;
const LAST_SHEET_COLUMN = 16_384;

export interface Line {
  /** As an editor or a spreadsheet numbers it, from 1. */
  line: number;
  cells: string[];
}

/** A file's lines that are not empty, with their cells unpadded. */
export interface Table {
  lines: Line[];
  /** What was guessed or chosen in reading it, for the preview to say. */
  note?: string;
}

export const badFile = (message: string): LensError => new LensError('INVALID', message);

export function refuseLarge(bytes: number, what = 'This file'): void {
  if (bytes > MAX_FILE_BYTES)
    throw new LensError(
      'LIMIT',
      `${what} is over 50 MB. Remove the columns that you do not need, or split it.`,
    );
}

export const tooManyRows = (): LensError =>
  new LensError(
    'LIMIT',
    `This file has more than ${MAX_ROWS.toLocaleString('en')} rows, which is the most that a lens can hold. Split it.`,
  );

/** A tab or a return in front is part of the text; spaces are padding. */
const unpadded = (cell: string): string => cell.trimEnd().replace(/^(?:[^\S\t\r]|\u200b)+/, '');

export function addLine(lines: Line[], line: number, padded: string[]): void {
  if (padded.length > LAST_SHEET_COLUMN)
    throw badFile(`Line ${line} has more columns than a spreadsheet can.`);
  const cells = padded.map(unpadded);
  if (cells.some(Boolean)) lines.push({ line, cells });
  if (lines.length > MAX_ROWS + MOST_LINES_ABOVE_ROWS) throw tooManyRows();
}
