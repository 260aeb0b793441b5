import type { ReactElement } from 'react';
import type { FormulaFormat } from '../../../src/contract/formulas';
import type { Column } from '../../../src/contract/views';
import { type CellValue, cellValue, type Stretch } from '../../../src/core/views/cell-values';
import grid from '../../grid/columns.module.css';
import type { CellProps } from '../../grid/grid-model';
import { Skeleton } from '../../grid/skeleton';
import { ValueView } from '../../grid/value-view';
import styles from './formula-value.module.css';

function Marked({ text, colour, bold, italic }: Stretch): ReactElement {
  const look = colour && {
    background: `var(--ds-background-accent-${colour}-subtler)`,
    color: `var(--ds-text-accent-${colour}-bolder)`,
  };
  return (
    <span
      className={colour ? styles.lozenge : styles.stretch}
      style={look}
      data-bold={bold}
      data-italic={italic}
    >
      {text}
    </span>
  );
}

export function FormulaValue({
  cell,
  format,
}: {
  cell: CellValue;
  format?: FormulaFormat;
}): ReactElement | null {
  const { type, value, text, error, stretches, isLoading, isTotal } = cell;
  if (isLoading) return <Skeleton />;
  if (error !== undefined || stretches)
    return (
      <span className={`${grid.text} ${stretches ? '' : styles.error}`} title={text} data-wraps>
        {stretches?.map((stretch, at) => <Marked key={at} {...stretch} />) ?? error}
      </span>
    );
  if (type !== 'progress') return <ValueView {...cell} tabIndex={-1} />;
  if (format === 'progress') return <ValueView {...cell} value={Math.min(1, Math.max(0, Number(value)))} />;
  return (
    <span className={grid.figure} data-total={isTotal}>
      {text}
    </span>
  );
}

export function FormulaCell({ column, node, model }: CellProps & { column: Column }): ReactElement | null {
  if (column.kind !== 'formula' || node.row.kind === 'generator') return null;
  return <FormulaValue cell={cellValue(column, node, model.cells)} format={column.format} />;
}
