import type { Column, FormatRule } from '../../contract/views';
import { valueOf } from '../issues/field-order';
import type { OutlineNode } from '../outline/nodes';
import { issueOf } from '../outline/titles';
import { type CellSource, cellValue, judged } from './cell-values';
import { valueTest, type Viewer } from './conditions';
import { formulaFieldId } from './formula-fields';

export type RuleFor = (column: Column, node: OutlineNode) => FormatRule | undefined;

/** The tree column shows these. */
const IN_TREE = ['summary', 'issuekey', 'issuetype'];

function shows(column: Column, fieldId: string): boolean {
  if (column.kind === 'formula') return formulaFieldId(column) === fieldId;
  return column.kind === 'field'
    ? column.field === fieldId
    : column.kind === 'tree' && IN_TREE.includes(fieldId);
}

/** Gives the first rule that holds for a cell or its row. A cell's rule judges the total that the cell shows. */
export function ruleFinder(rules: readonly FormatRule[], source: CellSource, viewer: Viewer): RuleFor {
  const known = rules.flatMap((rule) => {
    const formula = source.formulas?.columns.find((column) => shows(column, rule.when.field));
    const field = formula ? source.formulas?.field(formula) : source.fieldById.get(rule.when.field);
    return field ? { rule, field, formula, passes: valueTest(rule.when, field, viewer) } : [];
  });
  return (column, node) =>
    known.find(({ rule, field, formula, passes }) => {
      if (rule.applyTo === 'cell' && !shows(column, field.id)) return false;
      const issue = issueOf(node.row, source.issues);
      if (formula && source.formulas) {
        const isTotalled = rule.applyTo === 'cell' && formula.total !== 'count';
        const cell = source.formulas[isTotalled ? 'cell' : 'own'](formula, node);
        const isJudged = issue !== undefined || (rule.applyTo === 'cell' && cell.value !== undefined);
        return isJudged && !cell.isLoading && cell.error === undefined && passes(judged(cell));
      }
      if (rule.applyTo === 'cell' && column.kind === 'field' && column.total && column.total !== 'count') {
        const { value } = cellValue(column, node, source);
        return (value ?? issue) !== undefined && passes(value);
      }
      return issue !== undefined && passes(valueOf(issue, field));
    })?.rule;
}
