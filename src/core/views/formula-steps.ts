import type { FieldInfo } from '../../contract/fields';
import type { Issue } from '../../contract/issues';
import type { Condition } from '../../contract/views';
import { type LensRow, type Outline, toOutline } from '../outline/nodes';
import { issueOf, type Issues } from '../outline/titles';
import { type FormulaCells, judged } from './cell-values';
import { valueTest, type Viewer } from './conditions';
import { formulaFieldId } from './formula-fields';
import { filterRows } from './view-filters';

export type CellsOver = (outline: Outline, issues: Issues) => FormulaCells;

interface Calculated {
  fields: FieldInfo[];
  /** A formula's value belongs to a row, so an issue that stands twice may have two. */
  issueIn: (row: LensRow) => Issue | undefined;
}

/** Gives rows' issues with the named formulas among their fields. An error counts as empty. */
export function calculated(
  rows: readonly LensRow[],
  issues: Issues,
  over: CellsOver,
  fieldIds: readonly string[],
): Calculated {
  const outline = toOutline(rows);
  const cells = over(outline, issues);
  const used = cells.columns.filter((column) => fieldIds.includes(formulaFieldId(column)));
  const ids = used.map(formulaFieldId);
  const nodes = new Map(outline.nodes.map((node) => [node.row, node]));
  const issueIn = (row: LensRow): Issue | undefined => {
    const [issue, node] = [issueOf(row, issues), nodes.get(row)];
    if (!issue || !node) return issue;
    const fields = { ...issue.fields };
    for (const [at, column] of used.entries()) fields[ids[at] ?? ''] = judged(cells.own(column, node));
    return { ...issue, fields };
  };
  return { fields: used.map((column) => cells.field(column)), issueIn };
}

/** It comes after the other filters, so that aggregates range over the rows that those leave. */
export function filterByFormulas(
  rows: LensRow[],
  issues: Issues,
  over: CellsOver,
  filters: readonly Condition[],
  viewer: Viewer,
): LensRow[] {
  const { fields, issueIn } = calculated(
    rows,
    issues,
    over,
    filters.map(({ field }) => field),
  );
  const tests = filters.flatMap((filter) => {
    const field = fields.find(({ id }) => id === filter.field);
    return field ? { id: field.id, passes: valueTest(filter, field, viewer) } : [];
  });
  if (tests.length === 0) return rows;
  return filterRows(rows, issues, (_, row) => {
    const values = row.dimmed ? undefined : issueIn(row)?.fields;
    return values !== undefined && tests.every(({ id, passes }) => passes(values[id]));
  });
}
