import type { FieldInfo } from '../../../src/contract/fields';
import { MAX_ORDERINGS } from '../../../src/contract/limits';
import type { Column, ViewConfig } from '../../../src/contract/views';
import { TOTAL_NAMES } from '../../../src/core/views/cell-values';
import { totalsFor } from '../../../src/core/views/column-totals';
import { canStep, stepped, withColumn } from '../../../src/core/views/view-edits';
import type { CurrentView } from '../../client/open-view';
import { MAX_WIDTH, MIN_WIDTH } from '../../grid/column-defs';
import { sortFieldOf } from '../../grid/column-ids';

interface Action {
  label: string;
  change: Partial<ViewConfig>;
}

const WIDTH_STEP = 40;

const offer = (isOffered: boolean, label: string, change: Partial<ViewConfig>): Action[] =>
  isOffered ? [{ label, change }] : [];

export const canGroupBy = ({ id, type }: FieldInfo): boolean =>
  id !== 'summary' && !['key', 'paragraph', 'datetime'].includes(type);

function ordering({ sorts, groups }: ViewConfig, field: FieldInfo): Action[] {
  const { id } = field;
  const now = sorts.find((sort) => sort.field === id)?.direction;
  const grouped = groups.includes(id);
  return [
    ...offer(now !== 'asc', 'Sort ascending', { sorts: [{ field: id, direction: 'asc' }] }),
    ...offer(now !== 'desc', 'Sort descending', { sorts: [{ field: id, direction: 'desc' }] }),
    ...offer(now !== undefined, 'Stop sorting', { sorts: sorts.filter((sort) => sort.field !== id) }),
    ...offer(!grouped && canGroupBy(field) && groups.length < MAX_ORDERINGS, 'Group by this field', {
      groups: [...groups, id],
    }),
    ...offer(grouped, 'Stop grouping', { groups: groups.filter((group) => group !== id) }),
  ];
}

function totalling({ columns }: ViewConfig, column: Column, field: FieldInfo): Action[] {
  if (column.kind !== 'field' && column.kind !== 'formula') return [];
  return [...totalsFor(field), undefined].flatMap((total) =>
    offer(total !== column.total, total ? `Total: ${TOTAL_NAMES[total].toLowerCase()}` : 'No total', {
      columns: withColumn(columns, { ...column, total }),
    }),
  );
}

/** What a column's menu offers, in groups. */
export function columnActions({ config, fieldById }: CurrentView, id: string, width: number): Action[][] {
  const { columns } = config;
  const at = columns.findIndex((one) => one.id === id);
  const column = columns[at];
  if (!column) return [];
  const field = fieldById.get(sortFieldOf(column) ?? '');
  const set = (look: Pick<Column, 'width' | 'pinned' | 'wrapped' | 'readOnly'>): Partial<ViewConfig> => ({
    columns: withColumn(columns, { ...column, ...look }),
  });
  const widened = (by: number): Partial<ViewConfig> =>
    set({ width: Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, Math.round(width) + by)) });
  const { pinned, wrapped, readOnly } = column;
  const hasText = column.kind !== 'progress';
  return [
    field ? ordering(config, field) : [],
    field ? totalling(config, column, field) : [],
    [
      ...offer(canStep(columns, at, -1), 'Move left', { columns: stepped(columns, at, -1) }),
      ...offer(canStep(columns, at, 1), 'Move right', { columns: stepped(columns, at, 1) }),
      ...offer(width < MAX_WIDTH, 'Widen', widened(WIDTH_STEP)),
      ...offer(width > MIN_WIDTH, 'Narrow', widened(-WIDTH_STEP)),
      ...offer(true, pinned ? 'Unpin' : 'Pin', set({ pinned: !pinned })),
      ...offer(hasText, wrapped ? 'Stop wrapping text' : 'Wrap text', set({ wrapped: !wrapped })),
      ...offer(
        hasText && column.kind !== 'formula',
        readOnly ? 'Allow editing' : 'Make read-only',
        set({ readOnly: !readOnly }),
      ),
    ],
    offer(column.kind !== 'tree', 'Remove column', { columns: columns.toSpliced(at, 1) }),
  ].filter((actions) => actions.length > 0);
}
