import { guarded, unguarded } from '../exporting/formula-guard';

/** Quotes count only when they enclose the whole cell: spreadsheets do not always quote a cell that holds one. */
const CELL = /(?:"([^"]*(?:""[^"]*)*)"|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/gy;

/** The cells that a spreadsheet puts on the clipboard, by line. */
export function readBlock(text: string): string[][] {
  const lines: string[][] = [];
  let line: string[] = [];
  for (const { 0: whole, 1: quoted, 2: bare = '', 3: end, index } of text.matchAll(CELL)) {
    line.push(unguarded(quoted?.replaceAll('""', '"').replace(/\r\n?/g, '\n') ?? bare));
    if (end === '\t') continue;
    lines.push(line);
    line = [];
    // Excel ends the last line too.
    if (index + whole.length === text.length) break;
  }
  return lines;
}

/** A negative number is no formula, and must stay a number. */
const safe = (text: string): string => (/^-[\d.,]+$/.test(text) ? text : guarded(text));

const quotedIfNeeded = (text: string): string =>
  /[\t\r\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

export function writeBlock(lines: readonly string[][]): string {
  const written = lines.map((cells) => cells.map(safe).map(quotedIfNeeded).join('\t'));
  return written.join('\n') + (written.at(-1) === '' ? '\n' : '');
}
