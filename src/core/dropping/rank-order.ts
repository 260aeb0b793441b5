import { isRank } from '../issues/field-order';
import { indexAtOrBefore, type OutlineNode, sibling } from '../outline/nodes';
import { parentAt, type Target } from '../outline/targets';
import { issueOf } from '../outline/titles';
import type { Sort } from '../views/arrange';
import { extendersOver, generatorsOn, hangsBy, holderOf, levelsAbove } from './landing';
import type { JiraPlan, Scene } from './plan';
import type { Spot } from './shifts';

/** The sort that decides first among a row and its siblings: the view's, or else the nearest generator's. */
const firstSort = ({ view }: Scene, node: OutlineNode): Sort | undefined =>
  view.sorts[0] ??
  levelsAbove(node)
    .toReversed()
    .flatMap(generatorsOn)
    .flatMap(({ config }) => (config.type === 'sort' ? config : []))[0];

/** Rank's id differs by site, and its name by language, but its values are unmistakable. */
function isRankSort(scene: Scene, { field }: Sort, { row }: OutlineNode): boolean {
  const value = issueOf(row, scene.issues)?.fields[field];
  return typeof value === 'string' && isRank(value);
}

export function isSortedByRank(scene: Scene, node: OutlineNode): boolean {
  const sort = firstSort(scene, node);
  return sort !== undefined && isRankSort(scene, sort, node);
}

const placedByLevel = new WeakMap<readonly OutlineNode[], OutlineNode[]>();

/** In groups, the issues of several queries can no longer be told apart. */
export function inserterOf(scene: Scene, node: OutlineNode): OutlineNode['row']['generator'] {
  const level = holderOf(node.parent)?.children ?? scene.outline.nodes[0]?.siblings ?? [];
  const inserters = generatorsOn(level).filter(({ config }) => config.type === 'jql');
  if (inserters.length === 1) return inserters[0];
  if (level !== node.siblings) return undefined;
  const placed = placedByLevel.get(level) ?? level.filter(({ row }) => !row.generated);
  placedByLevel.set(level, placed);
  return placed[indexAtOrBefore(placed, node)]?.row.generator;
}

/** Rows that stand in Rank order among themselves have the same `source`: a sort, an extender or a query. */
interface Order {
  source: unknown;
  descending: boolean;
}

const SORTED = 'sorted';

function extenderOrder(holder: OutlineNode | undefined, via: number): Order | undefined {
  const extender = holder && extendersOver(holder)[via];
  const isRanked = extender?.config.type === 'children' && extender.config.order === 'rank';
  return isRanked ? { source: extender, descending: false } : undefined;
}

function orderOf(scene: Scene, node: OutlineNode): Order | undefined {
  if (node.row.kind !== 'issue') return undefined;
  const sort = firstSort(scene, node);
  if (sort)
    return isRankSort(scene, sort, node)
      ? { source: SORTED, descending: sort.direction === 'desc' }
      : undefined;
  const relation = hangsBy(node);
  if (relation) return extenderOrder(holderOf(node.parent), relation.via);
  const inserter = node.row.generated ? inserterOf(scene, node) : undefined;
  // Where parents come first, they and the rest are two orders.
  const isLifted =
    inserter?.config.type === 'jql' && inserter.config.parentsFirst && node.children.length > 0;
  return (
    inserter?.ranked && {
      source: isLifted ? inserter.config : inserter,
      descending: inserter.ranked === 'desc',
    }
  );
}

/** A dropped row, with the extender that will hold it if that is not what holds it now. */
export interface Arrival {
  node: OutlineNode;
  via?: number;
}

function nextOutside(
  node: OutlineNode | undefined,
  direction: 1 | -1,
  issueIds: ReadonlySet<string | undefined>,
): OutlineNode | undefined {
  let found = node;
  while (found && (found.row.generator || issueIds.has(found.row.issueId))) found = sibling(found, direction);
  return found;
}

/** The rows above and below the line that a target stands for. */
function aroundLine(target: Target, scene: Scene): [OutlineNode | undefined, OutlineNode | undefined] {
  if (target.side === 'before') return [sibling(target.node, -1), target.node];
  if (target.side === 'after') return [target.node, sibling(target.node, 1)];
  if (target.side === 'first') return [undefined, target.node.children[0]];
  const level = target.side === 'end' ? scene.outline.nodes[0]?.siblings : target.node.children;
  return [level?.findLast(({ row }) => !row.generator), undefined];
}

/** Whether the rows stand at the target as it is. */
export function standThere(scene: Scene, nodes: readonly OutlineNode[], target: Target): boolean {
  const [first, last] = [nodes[0], nodes.at(-1)];
  const parent = parentAt(target);
  if (!first || !last || nodes.some((node) => node.parent !== parent)) return false;
  const [above, below] = aroundLine(target, scene);
  const line = below?.position ?? (above?.position ?? -1) + 1;
  return last.position - first.position < nodes.length && first.position <= line && line <= last.position + 1;
}

/** The ranking that leaves the rows at the target; nothing unless they and a neighbour there stand in Rank order. */
export function rankAt(scene: Scene, arrivals: readonly Arrival[], target: Target): JiraPlan['rank'] {
  const issueIds = arrivals.flatMap(({ node }) => node.row.issueId ?? []);
  const moving = new Set(issueIds);
  const parent = parentAt(target);
  const [above, below] = aroundLine(target, scene);
  const neighbours = [
    { side: 'after', anchor: nextOutside(above, -1, moving) },
    { side: 'before', anchor: nextOutside(below, 1, moving) },
  ] as const;
  for (const { side, anchor } of target.side === 'before' ? neighbours.toReversed() : neighbours) {
    const order = anchor && orderOf(scene, anchor);
    if (!order || !anchor.row.issueId) continue;
    const joins = ({ node, via }: Arrival): boolean =>
      (via === undefined ? orderOf(scene, node) : extenderOrder(holderOf(parent), via))?.source ===
      order.source;
    if (order.source !== SORTED && !arrivals.every(joins)) continue;
    const { descending } = order;
    return { parentId: parent?.id ?? null, issueIds, side, anchorId: anchor.row.issueId, descending };
  }
  return undefined;
}

/** Where rows stand, each run of neighbours by an issue beside it. */
export function spotsOf(nodes: readonly OutlineNode[]): Spot[] {
  const moving = new Set(nodes);
  return nodes.flatMap((first): Spot | [] => {
    const above = sibling(first, -1);
    if (above && moving.has(above)) return [];
    const issueIds: string[] = [];
    let below: OutlineNode | undefined = first;
    for (; below && moving.has(below); below = sibling(below, 1)) issueIds.push(below.row.issueId ?? '');
    const anchorId = below?.row.issueId ?? above?.row.issueId;
    const side = below?.row.issueId ? 'before' : 'after';
    return anchorId ? { parentId: first.row.parentId, issueIds, side, anchorId } : [];
  });
}
