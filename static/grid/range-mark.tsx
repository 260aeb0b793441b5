import type { ReactElement } from 'react';
import type { Column } from '../../src/contract/views';
import styles from './columns.module.css';
import type { GridModel } from './grid-model';

interface Props {
  column: Column;
  /** An index into the shown rows. */
  at: number;
  model: GridModel;
}

/** This cell's part of the frame around the selected cells. */
export function RangeMark({ column, at, model: { view, rangeColumns } }: Props): ReactElement | null {
  const isSelected = (index: number): boolean =>
    view.selected.length === 0 ? index === view.cursor : view.selection.ids.has(view.shown[index]?.id ?? '');
  if (!rangeColumns.includes(column) || !isSelected(at)) return null;
  const edges = [
    !isSelected(at - 1),
    column === rangeColumns.at(-1),
    !isSelected(at + 1),
    column === rangeColumns[0],
  ];
  const borderWidth = edges.map((isEdge) => (isEdge ? 'var(--ds-border-width-selected)' : 0)).join(' ');
  return <span className={styles.range} style={{ borderWidth }} data-range />;
}
