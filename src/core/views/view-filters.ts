import type { Issue } from '../../contract/issues';
import type { ViewConfig } from '../../contract/views';
import { valueOf } from '../issues/field-order';
import type { LensRow } from '../outline/nodes';
import { issueOf, type Issues } from '../outline/titles';
import { isDone, valueTest, type Viewer } from './conditions';
import { isFormulaField } from './formula-fields';
import type { FieldLookup } from './view-fields';

export type Filters = Pick<ViewConfig, 'filters' | 'quickFilters' | 'timeline'>;
export type QuickFilter = ViewConfig['quickFilters'][number];
type IssueTest = (issue: Issue) => boolean;

const QUICK: Record<QuickFilter, (issue: Issue, viewer: Viewer) => boolean> = {
  mine: ({ fields: { assignee } }, { accountId }) =>
    typeof assignee === 'object' && 'id' in assignee && assignee.id === accountId,
  unresolved: (issue) => !isDone(issue),
  overdue: (issue, { today }) =>
    typeof issue.fields.duedate === 'string' && issue.fields.duedate < today && !isDone(issue),
};

export const isOnlyCritical = ({ timeline }: Filters): boolean =>
  timeline?.shown === true && timeline.critical === 'only';

export const isFiltering = (view: Filters): boolean =>
  view.filters.length + view.quickFilters.length > 0 || isOnlyCritical(view);

/** A filter on a field that is not known is passed over. One on a formula is left to `filterByFormulas`. */
export function issueTest(
  { filters, quickFilters }: Filters,
  fields: FieldLookup,
  viewer: Viewer,
): IssueTest {
  const tests = filters.flatMap((filter): IssueTest[] => {
    const field = fields.get(filter.field);
    if (!field || isFormulaField(field.id)) return [];
    const passes = valueTest(filter, field, viewer);
    return [(issue) => passes(valueOf(issue, field))];
  });
  return (issue) =>
    quickFilters.every((name) => QUICK[name](issue, viewer)) && tests.every((passes) => passes(issue));
}

/** Keeps the issues that match, their ancestors, and the generators beside them, which still sort and group. */
export function filterRows(
  rows: readonly LensRow[],
  issues: Issues,
  matches: (issue: Issue, row: LensRow) => boolean,
): LensRow[] {
  const kept: LensRow[] = [];
  /** Backwards, a row comes just after all that is beneath it. */
  const keptAt: boolean[] = [];
  for (const row of rows.toReversed()) {
    const holdsMatch = keptAt[row.depth + 1] === true;
    keptAt[row.depth + 1] = false;
    const issue = issueOf(row, issues);
    const isMatch = issue !== undefined && matches(issue, row);
    if (isMatch || holdsMatch) {
      keptAt[row.depth] = true;
      kept.push(isMatch || row.kind !== 'issue' ? row : { ...row, dimmed: true });
    } else if (row.kind === 'generator') kept.push(row);
  }
  if (!keptAt[0]) return [];
  const path: string[] = [];
  return kept.reverse().filter(({ id, parentId, depth }) => {
    if (depth > 0 && path[depth - 1] !== parentId) return false;
    path[depth] = id;
    return true;
  });
}
