import type { Bar } from './days';

export interface RowBar extends Bar {
  /** The row has no dates of its own, and spans the bars beneath it. */
  isSpan: boolean;
  /** The work beneath a dated row, if it reaches outside the row's dates. */
  overrun?: Bar;
}

const around = (a: Bar | undefined, b: Bar | undefined): Bar | undefined =>
  a && b ? { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) } : (a ?? b);

/** A bar for each row that has dates at or beneath it, by row id. The rows are all of an outline's, in display order. */
export function rowBarsOf<Row extends { id: string; depth: number }>(
  rows: readonly Row[],
  datesOf: (row: Row) => Bar | undefined,
): Map<string, RowBar> {
  const bars = new Map<string, RowBar>();
  /** By depth, the work in the rows that have been passed and whose parent is still to come. */
  const gathered: (Bar | undefined)[] = [];
  for (const row of rows.toReversed()) {
    const [own, beneath] = [datesOf(row), gathered[row.depth + 1]];
    const whole = around(own, beneath);
    gathered[row.depth + 1] = undefined;
    gathered[row.depth] = around(gathered[row.depth], whole);
    if (!whole) continue;
    const { start, end } = own ?? whole;
    const overruns = whole.start < start || whole.end > end;
    bars.set(row.id, { start, end, isSpan: !own, overrun: overruns ? beneath : undefined });
  }
  return bars;
}
