import { LensError } from '../../../../src/contract/errors';
import { type Layout, layoutOf } from '../layout/layout';
import { ENCODINGS } from '../reading/code-pages';
import { readTable } from '../reading/read-table';
import type { Columns, Doubt } from '../table/columns';
import { badFile, type Table } from '../table/table';
import { buildTree } from '../tree/build-tree';
import type { FileTree } from '../tree/file-tree';

/** What the person has settled. Lens works out the rest. */
export interface Choices {
  encoding?: string;
  sheet?: number;
  hasHeader?: boolean;
  columns?: Columns;
}

/** All that the preview shows of a file. */
export interface Reading extends Omit<Table, 'lines'> {
  hasHeader: boolean;
  /** Whether its rows stand in a workbook's outline. */
  hasGroups: boolean;
  /** The columns that have a header or a value, each with its first value. */
  available: { at: number; header: string; example: string }[];
  columns: Columns;
  doubts: Doubt[];
  tree: FileTree;
  /** Why it has no rows as it is read now. */
  refusal?: string;
}

function treeOf({ rows, headers }: Layout, columns: Columns): Pick<Reading, 'tree' | 'refusal'> {
  const nothing = { rows: [], problems: [] };
  try {
    if (rows.length === 0)
      throw badFile(headers.length > 0 ? 'This file has no rows beneath its header.' : 'This file is empty.');
    const isBlank = columns.key.length + columns.summary.length + columns.id.length === 0;
    return { tree: isBlank ? nothing : buildTree(rows, columns) };
  } catch (error) {
    if (error instanceof LensError) return { tree: nothing, refusal: error.message };
    throw error;
  }
}

function availableIn({ headers, profiles }: Layout): Reading['available'] {
  const examples = new Map(profiles.map(({ at, sample }) => [at, sample[0]?.slice(0, 40)]));
  const length = Math.max(headers.length, (profiles.at(-1)?.at ?? -1) + 1);
  return Array.from({ length }, (_, at) => ({
    at,
    header: headers[at] ?? '',
    example: examples.get(at) ?? '',
  })).filter(({ header, example }) => header || example);
}

/** Only the names of rows without keys depend on the code page. */
function encodingDoubts({ encoding }: Table, { rows }: FileTree): Doubt[] {
  if (!encoding || encoding.sure || !rows.some(({ key, title = '' }) => !key && /\P{ASCII}/u.test(title)))
    return [];
  const question = `This file is not in Unicode. Lens read it as ${ENCODINGS[encoding.name]}, but another encoding may fit. Do the letters look right?`;
  return [{ about: 'encoding', question }];
}

/** Reads one file under one set of choices after another, and repeats only the work that a choice changes. */
export function fileReader(bytes: Uint8Array): (choices: Choices) => Reading {
  let read: { as: string; table: Table } | undefined;
  let laid: { table: Table; hasHeader?: boolean; layout: Layout } | undefined;
  return ({ encoding, sheet, hasHeader, columns: chosen }) => {
    const as = `${encoding} ${sheet}`;
    if (read?.as !== as) read = { as, table: readTable(bytes, { encoding, sheet }) };
    const { table } = read;
    if (laid?.table !== table || laid.hasHeader !== hasHeader)
      laid = { table, hasHeader, layout: layoutOf(table.lines, hasHeader) };
    const { layout } = laid;
    const columns = chosen ?? layout.columns;
    const built = treeOf(layout, columns);
    const isOpen = ({ about }: Doubt): boolean =>
      !(about in columns) ||
      JSON.stringify(columns[about as keyof Columns]) ===
        JSON.stringify(layout.columns[about as keyof Columns]);
    return {
      ...built,
      encoding: table.encoding,
      sheets: table.sheets,
      notes: [...table.notes, ...layout.notes],
      hasHeader: layout.headers.length > 0,
      hasGroups: layout.rows.some(({ group }) => group),
      available: availableIn(layout),
      columns,
      doubts: [...encodingDoubts(table, built.tree), ...layout.doubts.filter(isOpen)],
    };
  };
}
