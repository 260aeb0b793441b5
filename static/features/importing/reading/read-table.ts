import { badFile, refuseLarge, type Table } from '../table/table';
import { decodeText } from './decode-text';
import { readCsv } from './read-csv';
import { readHtml } from './read-html';
import { readXlsx } from './read-xlsx';

// eslint-disable-next-line no-control-regex -- These are what tells other files from text.
const BINARY = /[\0-\x06\x0e-\x19]/g;

const startsWith = (bytes: Uint8Array, mark: number[]): boolean =>
  mark.every((byte, at) => bytes[at] === byte);

function refuseOtherFormats(start: string): void {
  if (start.startsWith('%PDF-') || (start.match(BINARY)?.length ?? 0) > 3)
    throw badFile('This is not a CSV or Excel file. Save it as CSV or .xlsx and try again.');
  if (/^\s*<\?xml/i.test(start) && !/<html/i.test(start))
    throw badFile('This file is XML, whatever its name. Save it as CSV or .xlsx and try again.');
  if (/^\s*\{\s*"/.test(start))
    throw badFile('This is a JSON file. To import a lens file, choose Import lens on the list of lenses.');
}

/** Goes by the content, since names mislead. */
export function readTable(bytes: Uint8Array, chosen: { encoding?: string; sheet?: number }): Table {
  refuseLarge(bytes.length);
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]))
    throw badFile(
      'This is an old Excel file (.xls), a Microsoft Project file, or a workbook with a password. Save it as .xlsx or CSV, without a password.',
    );
  if (startsWith(bytes, [0x50, 0x4b, 3, 4])) return readXlsx(bytes, chosen.sheet);
  const { text, encoding, notes } = decodeText(bytes, chosen.encoding);
  const start = text.slice(0, 2_000);
  refuseOtherFormats(start);
  if (/^\s*<(?:[!?]|html|head|body|table|meta|div|style)/i.test(start))
    return { lines: readHtml(text), encoding, notes };
  const { lines, notes: more } = readCsv(text);
  return { lines, encoding, notes: [...notes, ...more] };
}
