import type { Column, FormatRule } from '../../contract/views';
import { valueOf } from '../issues/field-order';
import type { OutlineNode } from '../outline/nodes';
import { issueOf } from '../outline/titles';
import { type CellSource, cellValue } from './cell-values';
import { valueTest, type Viewer } from './conditions';

export type RuleFor = (column: Column, node: OutlineNode) => FormatRule | undefined;

/** The tree column shows these. */
const IN_TREE = ['summary', 'issuekey', 'issuetype'];

const shows = (column: Column, fieldId: string): boolean =>
  column.kind === 'field' ? column.field === fieldId : column.kind === 'tree' && IN_TREE.includes(fieldId);

/** Gives the first rule that holds for a cell or its row. A cell's rule judges the total that the cell shows. */
export function ruleFinder(rules: readonly FormatRule[], source: CellSource, viewer: Viewer): RuleFor {
  const known = rules.flatMap((rule) => {
    const field = source.fieldById.get(rule.when.field);
    return field ? { rule, field, passes: valueTest(rule.when, field, viewer) } : [];
  });
  return (column, node) =>
    known.find(({ rule, field, passes }) => {
      if (rule.applyTo === 'cell' && !shows(column, field.id)) return false;
      const issue = issueOf(node.row, source.issues);
      if (rule.applyTo === 'cell' && column.kind === 'field' && column.total && column.total !== 'count') {
        const { value } = cellValue(column, node, source);
        return (value ?? issue) !== undefined && passes(value);
      }
      return issue !== undefined && passes(valueOf(issue, field));
    })?.rule;
}
