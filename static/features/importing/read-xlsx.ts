import { strFromU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { LensError } from '../../../src/contract/errors';
import { layoutOf } from './layout';
import { addLine, badFile, LAST_SHEET_ROW, type Line, refuseLarge, type Table } from './table';

/** The reader fills a sheet's whole rectangle, however few cells it has. */
const MOST_CELLS = 30_000_000;

function refuseSprawl(xml: string): void {
  let rows = 0;
  let columns = 1;
  for (const [, letters = '', row, closed] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["'][^<>/]*(\/?)/g)) {
    if (Number(row) > LAST_SHEET_ROW) throw new RangeError('A row is outside the sheet.');
    if (closed || !letters) continue;
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (rows * columns > MOST_CELLS)
    throw badFile('A sheet of this workbook spans too many cells. Copy the rows to a new workbook.');
}

/** The reader would inflate large parts in a blob worker, which Forge's CSP refuses, so it gets them inflated. */
function inflated(bytes: Uint8Array): ArrayBuffer {
  let total = 0;
  // The first pass inflates nothing. The second gives each part no more room than it declared.
  unzipSync(bytes, {
    filter: ({ size, originalSize }) => {
      refuseLarge((total += Math.max(size, originalSize)), 'Unzipped, this workbook');
      return false;
    },
  });
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  for (const [name, part] of Object.entries(parts))
    if (name.includes('sheets/')) refuseSprawl(strFromU8(part));
  return zipSync(parts, { level: 0 }).buffer;
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 10);
  return typeof cell === 'string' ? cell : cell === null ? '' : JSON.stringify(cell);
}

/** Reads the first sheet with known headers, or else the first that has anything in it. */
export async function readXlsx(bytes: Uint8Array): Promise<Table> {
  try {
    const sheets = await readWorkbook(inflated(bytes), { trim: false });
    let fallback: Table | undefined;
    for (const { sheet, data } of sheets) {
      const lines: Line[] = [];
      data.forEach((cells, at) => addLine(lines, at + 1, cells.map(textOf)));
      const table = { lines, note: sheets.length > 1 ? `Read from the sheet “${sheet}”.` : undefined };
      if (layoutOf(table).known) return table;
      if (lines.length > 0) fallback ??= table;
    }
    return fallback ?? { lines: [] };
  } catch (error) {
    if (error instanceof LensError) throw error;
    throw badFile('This file is damaged, or is not an Excel workbook. Save it again as .xlsx or CSV.');
  }
}
