import type { Issue } from '../../../src/contract/issues';
import type { Place } from '../../../src/contract/rows';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { parentAt, placeAt, type Target } from '../../../src/core/outline/targets';
import { issueOf, type Issues } from '../../../src/core/outline/titles';
import type { Edit } from '../../client/issue-changes';
import { targetInWords } from '../../page/row-words';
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

/** Where a new issue is to go, and the issues there that it takes after. */
export interface Birthplace {
  /** Absent among rows that only a generator can add to. */
  place: Place | undefined;
  destination: string;
  parent: Issue | undefined;
  neighbour: Issue | undefined;
}

export function birthplace(target: Target, level: readonly OutlineNode[], issues: Issues): Birthplace {
  const beside = target.side === 'after' && target.node.row.kind === 'issue' ? target.node : undefined;
  const neighbour = beside ?? level.findLast(({ row }) => row.kind === 'issue');
  const parent = issueRowAt(parentAt(target));
  return {
    place: placeAt(target),
    destination: targetInWords(target, issues),
    parent: parent && issueOf(parent.row, issues),
    neighbour: neighbour && issueOf(neighbour.row, issues),
  };
}
