import type { FieldInfo } from '../../../src/contract/fields';
import type { Issue } from '../../../src/contract/issues';
import type { Column } from '../../../src/contract/views';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { issueOf, nameOf } from '../../../src/core/outline/titles';
import { type CellSource, cellValue, columnName } from '../../../src/core/views/cell-values';
import type { Value } from '../../client/issue-changes';
import { counted } from '../../ui/counted';
import { editableField } from '../editing/editable-fields';
import { cellText } from './cell-text';

/** The selected cells, and the grid around them as it is on screen. */
export interface Range {
  rows: readonly OutlineNode[];
  columns: readonly Column[];
  allRows: readonly OutlineNode[];
  allColumns: readonly Column[];
  source: CellSource;
}

interface Content {
  text: string;
  /** Present where it comes from another cell, and so needs no matching. */
  value?: Value;
}

/** What is to go into one field of one issue. */
export interface Entry extends Content {
  issue: Issue;
  field: FieldInfo;
}

/** A cell that stays as it is, and why. */
export interface LeftOut {
  where: string;
  text: string;
  why: string;
}

export interface Entries {
  entries: Entry[];
  leftOut: LeftOut[];
}

const isTableRow = ({ row }: OutlineNode): boolean => row.kind !== 'generator';

/** Whether the cell shows something other than its own issue's value. A sum over one issue is that issue's value. */
const showsTotal = (column: Column, node: OutlineNode): boolean =>
  column.kind === 'field' &&
  column.total !== undefined &&
  (column.total === 'count' || node.children.length > 0);

function entriesFor(
  { rows, columns, source }: Range,
  contentAt: (line: number, place: number) => Content | undefined,
): Entries {
  const entries = new Map<string, Entry>();
  const leftOut: LeftOut[] = [];
  const targets = columns.map((column) => ({
    column,
    field: editableField(column, source.fieldById),
    name: columnName(column, source.fieldById),
  }));
  for (const { field, name } of targets)
    if (!field) leftOut.push({ where: name, text: '', why: 'This column is read-only.' });
  for (const [line, node] of rows.entries()) {
    const issue = issueOf(node.row, source.issues);
    for (const [place, { column, field, name }] of targets.entries()) {
      const content = contentAt(line, place);
      if (!content || !field) continue;
      const { text } = content;
      const leave = (why: string): void =>
        void leftOut.push({ where: `${issue?.key ?? nameOf(node.row, source.issues)}, ${name}`, text, why });
      const earlier = issue && entries.get(`${issue.id} ${field.id}`);
      if (!issue) {
        if (text !== '' && text !== cellText(cellValue(column, node, source)))
          leave(`A ${node.row.kind} has no fields.`);
      } else if (showsTotal(column, node)) {
        if (text !== cellText(cellValue(column, node, source))) leave('This cell is a total.');
      } else if (!earlier) entries.set(`${issue.id} ${field.id}`, { ...content, issue, field });
      else if (earlier.text !== text) leave('The issue is repeated, and takes the first of its values.');
    }
  }
  return { entries: [...entries.values()], leftOut };
}

export const clearing = (range: Range): Entries => entriesFor(range, () => ({ text: '', value: null }));

/** From the first issue of the range; into a single row, from the issue above it. */
export function fillingDown(range: Range): Entries {
  const { rows, columns, allRows, source } = range;
  const isIssue = ({ row }: OutlineNode): boolean => row.kind === 'issue';
  const [first] = rows;
  const from =
    rows.length > 1
      ? rows.find(isIssue)
      : allRows.findLast((node) => first && node.at < first.at && isIssue(node));
  if (!from)
    return {
      entries: [],
      leftOut: [{ where: 'The first row', text: '', why: 'There is no issue to fill from.' }],
    };
  const contents = columns.map((column): Content => {
    const cell = cellValue(column, from, source);
    return { text: cellText(cell), value: cell.value ?? null };
  });
  const totals = columns.filter((column) => showsTotal(column, from));
  const { entries, leftOut } = entriesFor(
    { ...range, rows: rows.filter((node) => node.at > from.at && isIssue(node)) },
    (_, place) => (totals.some((column) => column === columns[place]) ? undefined : contents[place]),
  );
  const unfilled = totals.map((column) => ({
    where: columnName(column, source.fieldById),
    text: '',
    why: 'The cell to fill from is a total.',
  }));
  return { entries, leftOut: [...unfilled, ...leftOut] };
}

/** As in a spreadsheet: a block repeats over a range that it fits a whole number of times, or else spreads from its corner. */
function covered<Place>(chosen: readonly Place[], all: readonly Place[], size: number): readonly Place[] {
  if (chosen.length % size === 0) return chosen;
  if (chosen.length > size) return chosen.slice(0, size);
  const next = all.findIndex((one) => one === chosen.at(-1)) + 1;
  return [...chosen, ...all.slice(next, next + size - chosen.length)];
}

export function pasting(range: Range, block: readonly string[][]): Entries {
  const width = block.reduce((most, line) => Math.max(most, line.length), 1);
  const rows = covered(range.rows, range.allRows.filter(isTableRow), block.length);
  const columns = covered(range.columns, range.allColumns, width);
  const { entries, leftOut } = entriesFor({ ...range, rows, columns }, (line, place) => {
    const text = block[line % block.length]?.[place % width];
    return text === undefined ? undefined : { text };
  });
  const beyond = (count: number, what: string): LeftOut[] =>
    count > 0 ? [{ where: counted(count, what), text: '', why: `The lens has no more ${what}s.` }] : [];
  return {
    entries,
    leftOut: [
      ...beyond(block.length - rows.length, 'row'),
      ...beyond(width - columns.length, 'column'),
      ...leftOut,
    ],
  };
}
