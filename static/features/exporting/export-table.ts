import type { Column } from '../../../src/contract/views';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { textOf } from '../../../src/core/outline/titles';
import {
  type CellSource,
  type CellValue,
  cellValue,
  columnName,
  TOTAL_NAMES,
} from '../../../src/core/views/cell-values';

/** The lens as it is on screen. */
export interface Screen extends CellSource {
  columns: readonly Column[];
  isOpen: (node: OutlineNode) => boolean;
}

export type Cell = Pick<CellValue, 'type' | 'value' | 'text'>;

export interface ExportRow {
  depth: number;
  /** It has rows beneath it that are not on screen. */
  collapsed: boolean;
  /** It is beneath a collapsed row. */
  hidden: boolean;
  cells: Cell[];
}

/** Level, key and summary come first, under the headers that the import looks for. */
export interface ExportTable {
  headers: string[];
  rows: ExportRow[];
}

export const SUMMARY_COLUMN = 2;

const textCell = (text = ''): Cell => ({ type: 'text', value: text, text });

function headerOf(column: Column, { fieldById }: Screen): string {
  const name = columnName(column, fieldById);
  return 'total' in column && column.total ? `${name} (${TOTAL_NAMES[column.total]})` : name;
}

export function exportTable(
  screen: Screen,
  nodes: readonly OutlineNode[] = screen.outline.nodes,
): ExportTable {
  const columns = screen.columns.filter(({ kind }) => kind !== 'tree');
  const rowOf = (node: OutlineNode): ExportRow => {
    const { depth, row, children } = node;
    const { key, title } = textOf(row, screen.issues);
    let hidden = false;
    for (let above = node.parent; above && !hidden; above = above.parent) hidden = !screen.isOpen(above);
    const level: Cell = { type: 'number', value: depth + 1, text: String(depth + 1) };
    return {
      depth,
      hidden,
      collapsed: children.length > 0 && !screen.isOpen(node),
      cells: [
        level,
        textCell(key),
        textCell(title),
        ...columns.map((column) => cellValue(column, node, screen)),
      ],
    };
  };
  return {
    headers: ['Level', 'Issue key', 'Summary', ...columns.map((column) => headerOf(column, screen))],
    rows: nodes.filter(({ row }) => row.kind !== 'generator').map(rowOf),
  };
}
