import Papa from 'papaparse';
import { unguarded } from '../../exporting/formula-guard';
import { keyIn } from '../table/cell-values';
import { rolesNamedIn } from '../table/header-words';
import {
  addLine,
  badFile,
  LAST_SHEET_ROW,
  type Line,
  MOST_LINES_ABOVE_ROWS,
  tooManyRows,
} from '../table/table';
import { isBulleted, listLines, withoutFences, withoutTableRules } from './markdown';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_LENGTH = 200_000;
const LONGEST_LINE = 2_000_000;
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n)/i;

/** Cheap, so that a file that is no table is refused before the parser works through it. */
function refuseShapeless(text: string): void {
  for (let line = 1, start = 0; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    if (end - start > LONGEST_LINE) throw badFile(`Line ${line} is too long to be a row of a table.`);
    if (line > LAST_SHEET_ROW) throw tooManyRows();
    start = end;
  }
}

/** The one that shows a known header, or else the one that splits the most lines alike. A plain list has none. */
function delimiterOf(text: string): string | undefined {
  const sample = text.replace(/^\s*\n/, '').slice(0, SAMPLE_LENGTH);
  const scored = DELIMITERS.map((delimiter) => {
    const rows = Papa.parse<string[]>(sample, { delimiter, newline: '\n' })
      .data.filter((cells) => cells.some((cell) => cell.trim()))
      .slice(0, MOST_LINES_ABOVE_ROWS);
    const split = rows.filter((cells) => cells.length > 1);
    const widths = split.map((cells) => cells.length);
    const alike = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    const named = Math.max(0, ...split.map(rolesNamedIn));
    const onlyIndents = delimiter === '\t' && !/\S *\t/.test(sample);
    const splitsKeys = split.some((cells) => cells.some(keyIn));
    const isTable = !onlyIndents && (named > 0 || splitsKeys || alike > rows.length / 2);
    return { delimiter, isTable, named, alike, widest: Math.max(0, ...widths) };
  }).filter(({ isTable }) => isTable);
  scored.sort((a, b) => b.named - a.named || b.alike - a.alike || b.widest - a.widest);
  return scored[0]?.delimiter;
}

/** The parser takes a quote for one only at the very start of a cell. */
function withoutSpacesBeforeQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  const between = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(new RegExp(`(^|[\\n${between}]) {0,200}((?:"[^"]*")+)`, 'g'), '$1$2');
}

function tableLines(text: string, delimiter: string): Line[] {
  const lines: Line[] = [];
  let line = 1;
  let read = 0;
  Papa.parse<string[]>(`${text.trimEnd()}\n`, {
    delimiter,
    newline: '\n',
    fastMode: false,
    step: ({ data, errors, meta }) => {
      if (errors.some(({ type }) => type === 'Quotes'))
        throw badFile(`Line ${line}: a quotation mark is not closed, or text follows it. Mend that cell.`);
      addLine(lines, { line, cells: data });
      for (; read < meta.cursor; read++) if (text[read] === '\n') line++;
    },
  });
  return lines;
}

/** Reads delimited text, or a list with a row on each line. */
export function readCsv(decoded: string): { lines: Line[]; notes: string[] } {
  // The first line's end shows what ends lines. Any other return is part of a text.
  const lineEnd = /\r{0,2}\n|\r/.exec(decoded)?.[0] === '\r' ? /\r\n?/g : /\r{1,2}\n/g;
  const ended = decoded.replace(lineEnd, '\n').replace(/^\ufeff+/, '');
  refuseShapeless(ended);
  // Some DOS programs end a file with Ctrl+Z.
  const { text: whole, notes } = withoutFences(ended.endsWith('\x1a') ? ended.slice(0, -1) : ended);
  const body = whole.replace(SEP_LINE, '');
  const delimiter = SEP_LINE.exec(whole)?.[1] ?? (isBulleted(body) ? undefined : delimiterOf(body));
  const text = delimiter === '|' ? withoutTableRules(body) : body;
  // One column still has its quotation marks, if a spreadsheet wrote it.
  const splitter =
    delimiter ?? (/^ *"(?:[^"]|"")*" *$/m.test(text.slice(0, SAMPLE_LENGTH)) ? '\x1f' : undefined);
  const lines = splitter ? tableLines(withoutSpacesBeforeQuotes(text, splitter), splitter) : listLines(text);
  for (const line of lines) {
    if (line.cells.some((cell) => cell.includes('\0')))
      throw badFile(`Line ${line.line} holds a NUL character, which is not text. Remove it.`);
    line.cells = line.cells.map(unguarded);
  }
  return { lines, notes };
}
