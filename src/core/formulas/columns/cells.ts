import type { FieldInfo } from '../../../contract/fields';
import type { OutlineNode } from '../../outline/nodes';
import { issueOf, type Issues } from '../../outline/titles';
import type { CellValue, FormulaCells } from '../../views/cell-values';
import { type Total, totalsFor } from '../../views/column-totals';
import { type FormulaColumn, formulaField, formulaFieldId } from '../../views/formula-fields';
import { folded, type FoldKind } from '../aggregates/folds';
import { isRow, stretch } from '../aggregates/ranges';
import { Failure } from '../values/failure';
import { Run } from '../values/run';
import type { Value } from '../values/value';
import { EMPTY, errorCell, toCell } from './formats';
import type { Plans } from './plans';
import { Sheet, type SheetSource } from './sheet';

/** Why a column has no values: its fields are on their way, or cannot be had. */
export type Hold = 'loading' | { error: string };

const LOADING: CellValue = { ...EMPTY, isLoading: true };
const FOLDS: Record<Total, FoldKind> = {
  sum: 'sum',
  min: 'min',
  max: 'max',
  average: 'average',
  count: 'count',
  earliest: 'min',
  latest: 'max',
};

function namesIn(issues: Issues): (accountId: string) => string | undefined {
  let names: Map<string, string> | undefined;
  return (accountId) => {
    if (!names) {
      names = new Map();
      for (const { fields } of issues.values())
        for (const one of [fields.assignee, fields.reporter, fields.creator])
          if (typeof one === 'object' && 'id' in one) names.set(one.id, one.name);
    }
    return names.get(accountId);
  };
}

/** A view's formula columns over one outline, as the grid, the exports and the view's own steps read them. */
export class Cells implements FormulaCells {
  private readonly sheet: Sheet;
  private readonly run: Run;
  private readonly totals = new Map<string, Value>();
  private hasAllIssues?: boolean;

  constructor(
    private readonly plans: Plans,
    readonly columns: readonly FormulaColumn[],
    private readonly source: SheetSource,
    /** By column id. */
    private readonly holds: ReadonlyMap<string, Hold | undefined>,
    /** Some issues have not arrived yet. */
    private readonly isFilling: boolean,
  ) {
    const context = { ...source.context, nameOf: namesIn(source.issues) };
    this.sheet = new Sheet(plans, { ...source, context });
    this.run = new Run(context);
  }

  /** A column without a format takes the type of its first value. */
  field(column: FormulaColumn): FieldInfo {
    const field = formulaField(column, this.source.context.workingTime);
    if (column.format || this.holds.get(column.id)) return field;
    const valueAt = this.sheet.column(field.id);
    const first = this.source.outline.nodes.find(
      ({ at, row }) => row.kind === 'issue' && valueAt(at) !== undefined && !(valueAt(at) instanceof Failure),
    );
    return first && typeof valueAt(first.at) !== 'number' ? { ...field, type: 'text' } : field;
  }

  own(column: FormulaColumn, node: OutlineNode): CellValue {
    if (!isRow(node)) return EMPTY;
    const id = formulaFieldId(column);
    const readsOthers = this.plans.byId.get(id)?.readsOtherRows === true;
    if (this.lacksIssue(node)) return LOADING;
    return this.held(column, readsOthers) ?? toCell(this.sheet.column(id)(node.at), column.format, this.run);
  }

  cell(column: FormulaColumn, node: OutlineNode | 'whole'): CellValue {
    const { total, format } = column;
    if (!total || !totalsFor(formulaField(column)).includes(total))
      return node === 'whole' ? EMPTY : this.own(column, node);
    const isTotal = node === 'whole' || node.children.length > 0;
    if (!isTotal && (node.row.kind === 'generator' || (node.row.kind === 'issue' && total !== 'count')))
      return this.own(column, node);
    const { nodes } = this.source.outline;
    const [from, to] = node === 'whole' ? [0, nodes.length] : [node.at, node.end];
    return (
      this.held(column, true) ?? {
        ...toCell(this.total(column, total, from, to), total === 'count' ? 'number' : format, this.run),
        isTotal,
      }
    );
  }

  /** Like a field's, it takes each issue once, and no folder or group. */
  private total(column: FormulaColumn, total: Total, from: number, to: number): Value {
    const key = `${from} ${to} ${column.id}`;
    if (!this.totals.has(key)) {
      const { outline } = this.source;
      const places = stretch(outline, from, to, true).filter((at) => outline.nodes[at]?.row.kind === 'issue');
      const valueAt = this.sheet.column(formulaFieldId(column));
      this.totals.set(
        key,
        this.run.row(() => folded(FOLDS[total], places, valueAt, this.run), 0),
      );
    }
    return this.totals.get(key);
  }

  private readonly lacksIssue = ({ row }: OutlineNode): boolean =>
    row.kind === 'issue' && !issueOf(row, this.source.issues);

  private held(column: FormulaColumn, readsOthers: boolean): CellValue | undefined {
    const hold = this.holds.get(column.id);
    if (hold) return hold === 'loading' ? LOADING : errorCell(hold.error);
    if (!readsOthers || !this.isFilling) return undefined;
    this.hasAllIssues ??= !this.source.outline.nodes.some(this.lacksIssue);
    return this.hasAllIssues ? undefined : LOADING;
  }
}
