import type { Issue } from '../../contract/issues';
import type { OutlineRow } from '../../contract/outline';

/** A row of the server's outline, or one that a pending change has put there. */
export interface LensRow extends OutlineRow {
  /** What is known of an issue that was just added. */
  preview?: { key: string; issue?: Issue };
  /** Its id is a stand-in until the server answers, so no change can name it. */
  placeholder?: boolean;
}

export interface OutlineNode {
  id: string;
  depth: number;
  row: LensRow;
  /** Its subtree is the outline's nodes from `at` up to `end`. */
  at: number;
  end: number;
  parent: OutlineNode | undefined;
  children: OutlineNode[];
  /** It is `siblings[position]`. */
  siblings: readonly OutlineNode[];
  position: number;
}

export interface Outline {
  nodes: readonly OutlineNode[];
  find: (id: string) => OutlineNode | undefined;
  levels: number;
}

/** About as many scans as take the time of building an index. */
const SCANS_BEFORE_INDEX = 20;

/** Most outlines are asked for a row or two before a change replaces them, and an index would be half its cost. */
function finder(nodes: readonly OutlineNode[]): Outline['find'] {
  let scans = 0;
  let index: Map<string, OutlineNode> | undefined;
  return (id) => {
    if (scans++ < SCANS_BEFORE_INDEX) return nodes.find((node) => node.id === id);
    index ??= new Map(nodes.map((node) => [node.id, node]));
    return index.get(id);
  };
}

export function toOutline(rows: readonly LensRow[]): Outline {
  const top: OutlineNode[] = [];
  const path: OutlineNode[] = [];
  let levels = 0;
  const nodes = rows.map((row, at) => {
    const { id, depth } = row;
    const parent = depth > 0 ? path[depth - 1] : undefined;
    const siblings = parent?.children ?? top;
    const position = siblings.length;
    const node: OutlineNode = { id, depth, row, at, end: at + 1, parent, children: [], siblings, position };
    for (let above = parent; above; above = above.parent) above.end = at + 1;
    siblings.push(node);
    path[depth] = node;
    levels = Math.max(levels, depth + 1);
    return node;
  });
  return { nodes, find: finder(nodes), levels };
}

export const sibling = (node: OutlineNode, offset: number): OutlineNode | undefined =>
  node.siblings[node.position + offset];

/** True for the node itself too. */
export const contains = (above: OutlineNode, node: OutlineNode): boolean =>
  above.at <= node.at && node.at < above.end;

/** Of nodes in outline order, those that are not inside another of them. */
export function topmost(nodes: readonly OutlineNode[]): OutlineNode[] {
  let end = 0;
  return nodes.filter((node) => {
    if (node.at < end) return false;
    end = node.end;
    return true;
  });
}

/** In nodes in outline order, the index of the last one at or before `node`; -1 if there is none. */
export function indexAtOrBefore(nodes: readonly OutlineNode[], node: OutlineNode): number {
  let low = 0;
  let high = nodes.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((nodes[middle]?.at ?? Infinity) <= node.at) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
