import type { Issue } from '../../../src/contract/issues';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { issueOf, type Issues } from '../../../src/core/outline/titles';
import type { Edit } from '../../client/issue-changes';
import { asText } from '../../ui/field-values';

/** The row itself if it is an issue, or else the nearest issue that it is under. */
function issueRowAt(node: OutlineNode | undefined): OutlineNode | undefined {
  return !node || node.row.kind === 'issue' ? node : issueRowAt(node.parent);
}

/** Each issue once, at the first of its rows. */
export function issueRows(
  nodes: readonly OutlineNode[],
  issues: Issues,
): { node: OutlineNode; issue: Issue }[] {
  const found = new Map<string, { node: OutlineNode; issue: Issue }>();
  for (const node of nodes) {
    const issue = issueOf(node.row, issues);
    if (issue && !found.has(issue.id)) found.set(issue.id, { node, issue });
  }
  return [...found.values()];
}

/** The edits that make Jira's parents match the rows' places. */
export function parentEdits(nodes: readonly OutlineNode[], issues: Issues, knowsParents: boolean): Edit[] {
  return issueRows(nodes, issues).flatMap(({ node, issue }): Edit | [] => {
    const above = issueRowAt(node.parent);
    const parent = above && issueOf(above.row, issues);
    // An issue above that is still loading is no reason to clear the parent.
    if (above && !parent) return [];
    const value = parent ? { id: parent.id, key: parent.key, name: asText(parent.fields.summary) } : null;
    return { issue, value, expected: knowsParents ? (issue.fields.parent ?? null) : undefined };
  });
}
