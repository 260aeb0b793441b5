import { buildTree, type FileRow } from './build-tree';
import { type Layout, layoutOf } from './layout';
import { readCsv } from './read-csv';
import { badFile, refuseLarge, type Table } from './table';

const MOST_PROBLEMS_NAMED = 10;

export const UNKNOWN_HEADERS =
  'Lens does not know this file’s headers. It looks for Issue key or Summary, with Level or Parent.';

const startsWith = (bytes: Uint8Array, mark: number[]): boolean =>
  mark.every((byte, at) => bytes[at] === byte);

/** Goes by the content, since names mislead. */
async function readTable(bytes: Uint8Array): Promise<Table> {
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]))
    throw badFile(
      'This is an old Excel file (.xls), or one with a password. Save it as .xlsx or CSV, without a password.',
    );
  if (startsWith(bytes, [0x50, 0x4b, 3, 4])) return (await import('./read-xlsx')).readXlsx(bytes);
  return readCsv(bytes);
}

export type Sheet = Layout & Pick<Table, 'note'>;

export async function readSheet(bytes: Uint8Array): Promise<Sheet> {
  refuseLarge(bytes.length);
  const table = await readTable(bytes);
  if (table.lines.length === 0) throw badFile('This file is empty.');
  const layout = layoutOf(table);
  if (layout.rows.length === 0) throw badFile('This file has no rows beneath its header.');
  return { ...layout, note: table.note };
}

/** The tree of a file that needs no word from a person. Any other is refused, with the lines at fault. */
export async function parseFile(bytes: Uint8Array): Promise<Omit<FileRow, 'line'>[]> {
  const sheet = await readSheet(bytes);
  if (!sheet.known) throw badFile(`${UNKNOWN_HEADERS} Rename them, or pick the columns in the preview.`);
  const { rows, problems } = buildTree(sheet.rows, sheet.columns);
  const named = problems.slice(0, MOST_PROBLEMS_NAMED).map(({ line, reason }) => `Line ${line}: ${reason}`);
  if (problems.length > named.length) named.push(`And ${problems.length - named.length} more.`);
  if (problems.length > 0) throw badFile(named.join(' '));
  return rows.map(({ depth, key, title }) => ({ depth, key, title }));
}
