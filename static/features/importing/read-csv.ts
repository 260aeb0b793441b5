import Papa from 'papaparse';
import { unguarded } from '../exporting/formula-guard';
import { decodeText, refuseOtherCodePages } from './decode-text';
import { rolesNamedIn } from './layout';
import {
  addLine,
  badFile,
  LAST_SHEET_ROW,
  type Line,
  MOST_LINES_ABOVE_ROWS,
  type Table,
  tooManyRows,
} from './table';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_LENGTH = 200_000;
const LONGEST_LINE = 2_000_000;
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n)/i;
// eslint-disable-next-line no-control-regex -- These are what tells other files from text.
const BINARY = /[\0-\x06\x0e-\x19]/g;

function refuseOtherFormats(start: string): void {
  if (start.startsWith('%PDF-') || (start.match(BINARY)?.length ?? 0) > 3)
    throw badFile('This is not a CSV or Excel (.xlsx) file. Save it as one of those and try again.');
  if (/^\s*<(?:[!?]|html|table|meta)/i.test(start))
    throw badFile(
      'This file is a web page or XML, whatever its name. Save it as CSV or .xlsx and try again.',
    );
  if (/^\s*\{\s*"/.test(start))
    throw badFile('This is a JSON file. To import a lens file, choose Import lens on the list of lenses.');
}

/** Cheap, so that a file that is no table is refused before the parser works through it. */
function refuseShapeless(text: string): void {
  for (let line = 1, start = 0; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    if (end - start > LONGEST_LINE) throw badFile(`Line ${line} is too long to be a row of a table.`);
    if (line > LAST_SHEET_ROW) throw tooManyRows();
    start = end;
  }
}

/** The one that shows a known header, or else the one that splits the most lines alike. */
function delimiterOf(text: string): string {
  const scored = DELIMITERS.map((delimiter) => {
    const rows = Papa.parse<string[]>(text.trimStart().slice(0, SAMPLE_LENGTH), { delimiter, newline: '\n' })
      .data.filter((cells) => cells.some((cell) => cell.trim()))
      .slice(0, MOST_LINES_ABOVE_ROWS);
    const widths = rows.map((cells) => cells.length).filter((width) => width > 1);
    const alike = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    return {
      delimiter,
      named: Math.max(0, ...rows.map(rolesNamedIn)),
      alike,
      widest: Math.max(0, ...widths),
    };
  });
  scored.sort((a, b) => b.named - a.named || b.alike - a.alike || b.widest - a.widest);
  return scored[0]?.delimiter ?? ',';
}

/** The parser takes a quote for one only at the very start of a cell. */
function withoutSpacesBeforeQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  const between = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(new RegExp(`(^|[\\n${between}]) {0,200}((?:"[^"]*")+)`, 'g'), '$1$2');
}

export function readCsv(bytes: Uint8Array): Table {
  refuseOtherFormats(decodeText(bytes.subarray(0, 2_000)).text);
  const { text: decoded, doubt } = decodeText(bytes);
  if (doubt) refuseOtherCodePages(decoded);
  // The first line's end shows what ends lines. Any other return is part of a text.
  const lineEnd = /\r{0,2}\n|\r/.exec(decoded)?.[0] === '\r' ? /\r\n?/g : /\r{1,2}\n/g;
  const whole = decoded.replace(lineEnd, '\n').replace(/^\ufeff+/, '');
  refuseShapeless(whole);
  const body = whole.replace(SEP_LINE, '');
  const delimiter = SEP_LINE.exec(whole)?.[1] ?? delimiterOf(body);
  // Some DOS programs end a file with Ctrl+Z.
  const text = withoutSpacesBeforeQuotes(body.endsWith('\x1a') ? body.slice(0, -1) : body, delimiter);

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
      if (data.some((cell) => cell.includes('\0')))
        throw badFile(`Line ${line} holds a NUL character, which is not text. Remove it.`);
      addLine(lines, line, data);
      for (; read < meta.cursor; read++) if (text[read] === '\n') line++;
    },
  });
  return {
    lines: lines.map((one) => ({ ...one, cells: one.cells.map(unguarded) })),
    note: doubt,
  };
}
