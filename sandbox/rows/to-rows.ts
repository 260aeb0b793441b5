import type { Item } from '../../src/core/issues/field-order';
import { textOf } from '../../src/core/outline/titles';
import { type CellValue, cellValue } from '../../src/core/views/cell-values';
import type { ShownLens } from '../../static/client/lens-client';

type PlainCell = string | number | (string | number)[] | { error: string } | null;

export interface ShownRow {
  id: string;
  parentId: string | null;
  depth: number;
  kind: 'issue' | 'folder' | 'group';
  key?: string;
  title: string;
  /** By column id. */
  cells?: Record<string, PlainCell>;
}

const plainItem = (item: Item): string | number => (typeof item === 'object' ? item.name : item);

function plainCell({ value, error }: CellValue): PlainCell {
  if (error !== undefined) return { error };
  if (value === undefined) return null;
  return Array.isArray(value) ? value.map(plainItem) : plainItem(value);
}

/** The client's rows as JSON: fully expanded, and without generators. */
export function toRows({ outline, cells: source, current }: ShownLens, withCells = false): ShownRow[] {
  return outline.nodes.flatMap((node) => {
    const { id, parentId, depth, kind } = node.row;
    if (kind === 'generator') return [];
    const { key, title = '' } = textOf(node.row, source.issues);
    const row: ShownRow = { id, parentId, depth, kind, ...(key !== undefined && { key }), title };
    if (withCells) {
      row.cells = Object.fromEntries(
        current.config.columns.map((column) => [column.id, plainCell(cellValue(column, node, source))]),
      );
    }
    return row;
  });
}
