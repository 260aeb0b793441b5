import type { Issue } from '../../../src/contract/issues';
import type { Place } from '../../../src/contract/rows';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { parentAt, placeAt, type Target } from '../../../src/core/outline/targets';
import { issueOf, type Issues } from '../../../src/core/outline/titles';
import { targetInWords } from '../../page/row-words';

const issueRowAt = (node: OutlineNode | undefined): OutlineNode | undefined =>
  !node || node.row.kind === 'issue' ? node : issueRowAt(node.parent);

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
