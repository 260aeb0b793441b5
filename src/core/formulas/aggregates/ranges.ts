import type { Outline, OutlineNode } from '../../outline/nodes';

/** Which rows an aggregate reads, from a row. */
export interface Range {
  /** A line is the ancestors, the row and all beneath it. */
  reach: 'subtree' | 'children' | 'leaves' | 'ancestors' | 'line';
  /** Without the row itself. */
  strict: boolean;
  /** An issue that stands in the range twice counts only the first time. */
  once: boolean;
}

export const isRow = ({ row }: OutlineNode): boolean => row.kind !== 'generator';
export const issueIdOf = ({ row }: OutlineNode): string | undefined => row.issueId ?? row.preview?.issue?.id;

const NEVER = 2 ** 31 - 1;

/** For each row, where its issue last stood, or -1. A row that is not `wanted` has NEVER. */
function lastPlaces({ nodes }: Outline, wanted: (node: OutlineNode) => boolean): Int32Array {
  const places = new Int32Array(nodes.length).fill(NEVER);
  const lastAt = new Map<string, number>();
  for (const node of nodes) {
    if (!wanted(node)) continue;
    const id = issueIdOf(node);
    places[node.at] = id === undefined ? -1 : (lastAt.get(id) ?? -1);
    if (id !== undefined) lastAt.set(id, node.at);
  }
  return places;
}

/** An edit changes the issues and keeps the outline. */
const kept = { rows: new WeakMap<Outline, Int32Array>(), leaves: new WeakMap<Outline, Int32Array>() };

function placesOf(outline: Outline, of: keyof typeof kept): Int32Array {
  const isLeaf = (node: OutlineNode): boolean => isRow(node) && !node.children.some(isRow);
  let places = kept[of].get(outline);
  if (!places) kept[of].set(outline, (places = lastPlaces(outline, of === 'rows' ? isRow : isLeaf)));
  return places;
}

/** The places of the rows in a stretch of the outline. */
export function stretch(outline: Outline, from: number, to: number, once: boolean, leaves = false): number[] {
  const places = placesOf(outline, leaves ? 'leaves' : 'rows');
  const before = once ? from : NEVER;
  const found: number[] = [];
  for (let at = from; at < to; at++) if ((places[at] ?? NEVER) < before) found.push(at);
  return found;
}

function pathTo(node: OutlineNode | undefined): OutlineNode[] {
  const path: OutlineNode[] = [];
  for (let above = node; above; above = above.parent) path.push(above);
  return path.reverse();
}

/** In the outline's order. A row is in the ranges of the rows above and below it only, so all ranges together are linear. */
export function rowsIn(outline: Outline, node: OutlineNode, { reach, strict, once }: Range): number[] {
  const from = node.at + Number(strict);
  if (reach === 'subtree' || reach === 'leaves')
    return stretch(outline, from, node.end, once, reach === 'leaves');
  if (reach === 'line')
    return [...pathTo(node.parent).map(({ at }) => at), ...stretch(outline, from, node.end, false)];
  const seen = new Set<string>();
  return (reach === 'children' ? node.children : pathTo(strict ? node.parent : node))
    .filter((one) => isRow(one) && (!once || seen.size < seen.add(issueIdOf(one) ?? one.id).size))
    .map(({ at }) => at);
}
