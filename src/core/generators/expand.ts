import { MAX_LEVELS, MAX_ROWS } from '../../contract/limits';
import type { PlacedRow, PlacedTree } from '../tree/placed-tree';
import { neededAtTop, type Next } from './drop-repeats';
import { parentsFirst, putsParentsFirst } from './parents-first';
import {
  activeGenerator,
  type Extender,
  extendersAmong,
  generatorsAmong,
  isCutShort,
  type Results,
} from './results';
import { VisibleEdges } from './visible-edges';

/** What the generators above a row add beneath it. */
interface Scope {
  extenders: Extender[];
  next: Next;
  /** Issues whose top-level copy may have been dropped in favour of one further down. */
  isInserted: (issueId: string) => boolean;
}

export interface TreeNode {
  parent?: TreeNode;
  depth: number;
  /** Absent for a generated row, and for the root. */
  row?: PlacedRow;
  issueId?: string;
  children: TreeNode[];
  /** An issue was left out beneath this one because it is already above it. */
  cycle?: boolean;
  scope: Scope;
  /** Steps of extension since a placed or inserted issue. */
  level: number;
  /** How many issues stand above it. */
  above: number;
}

const aboveChildOf = ({ above, issueId }: TreeNode): number => above + (issueId ? 1 : 0);

/** A top-level copy that was dropped, and the generator row after which it would have stood. */
interface Dropped {
  issueId: string;
  after: TreeNode;
}

/**
 * Insert, extend, prune and drop repeats, for one viewer. A hidden issue is never visited, so neither the rows, nor
 * their marks, nor where the row limit falls can depend on one.
 */
class Expansion {
  partial = false;
  private budget = MAX_ROWS;
  private queue: TreeNode[] = [];
  /** Indexed only if a copy was dropped. */
  private readonly shown: string[] = [];
  private readonly edges: VisibleEdges;
  private readonly dropped: Dropped[] = [];
  private readonly inserting: TreeNode[] = [];
  private readonly lists = new Map<PlacedRow, string[]>();

  constructor(
    private readonly tree: PlacedTree,
    private readonly results: Results,
    private readonly visible: ReadonlySet<string>,
  ) {
    this.edges = new VisibleEdges(results.edges, visible);
  }

  run(): TreeNode {
    const root: TreeNode = {
      depth: -1,
      children: [],
      level: 0,
      above: 0,
      scope: this.scopeOf([], () => false),
    };
    // Hand-placed rows come first, so the row limit never cuts one.
    this.place(root);
    for (const node of this.inserting) this.insert(node);
    this.extend();
    // A limit on levels may have kept a dropped issue from showing further down.
    const shown = new Set<string>();
    for (const { issueId, after } of this.dropped) {
      for (const id of this.shown.splice(0)) shown.add(id);
      const { parent } = after;
      const node = parent && !shown.has(issueId) ? this.generate(parent, issueId, 0) : undefined;
      if (!parent || !node) continue;
      const start = parent.children.indexOf(after);
      const end = parent.children.findIndex((sibling, at) => at > start && sibling.row);
      parent.children.splice(end < 0 ? Infinity : end, 0, node);
      this.extend();
    }
    return root;
  }

  private scopeOf(extenders: Extender[], isInserted: Scope['isInserted']): Scope {
    return { extenders, isInserted, next: this.edges.nextBy(extenders) };
  }

  private listOf(row: PlacedRow): string[] {
    const list =
      this.lists.get(row) ?? (this.results.lists[row.id]?.ids ?? []).filter((id) => this.visible.has(id));
    this.lists.set(row, list);
    return list;
  }

  private droppable(rows: readonly PlacedRow[]): Set<string> {
    const ids = new Set<string>();
    for (const row of generatorsAmong(rows, 'jql').filter(dropsRepeats))
      for (const id of this.listOf(row)) ids.add(id);
    return ids;
  }

  private place(node: TreeNode): void {
    const rows = this.tree.children(node.row?.id ?? null);
    if (rows.some(activeGenerator)) {
      const { extenders, isInserted } = node.scope;
      let own: Set<string> | undefined;
      node.scope = this.scopeOf(
        [...extenders, ...extendersAmong(rows)],
        (id) => isInserted(id) || (own ??= this.droppable(rows)).has(id),
      );
      this.inserting.push(node);
    }
    if (node.issueId) this.enqueue(node, node.issueId);
    for (const row of rows) {
      const issueId = row.content.kind === 'issue' ? row.content.issueId : undefined;
      if (issueId && !this.visible.has(issueId)) continue;
      const child: TreeNode = {
        parent: node,
        depth: node.depth + 1,
        row,
        issueId,
        children: [],
        level: 0,
        above: aboveChildOf(node),
        scope: node.scope,
      };
      node.children.push(child);
      if (row.content.kind !== 'generator') this.budget--;
      this.place(child);
    }
  }

  private insert(parent: TreeNode): void {
    const rows = this.tree.children(parent.row?.id ?? null);
    const anchors: string[] = [];
    const nested = new Set<string>();
    const collect = (node: TreeNode, underIssue: boolean): void => {
      if (node.row && node.issueId) anchors.push(node.issueId);
      if (node.row && node.issueId && underIssue) nested.add(node.issueId);
      for (const child of node.children) collect(child, underIssue || node.issueId !== undefined);
    };
    for (const child of parent.children) collect(child, false);
    const kept = generatorsAmong(rows, 'jql').flatMap((row) => (dropsRepeats(row) ? [] : this.listOf(row)));
    const next: Next = (issueId, level, above) =>
      parent.scope.next(issueId, level, above + aboveChildOf(parent));
    const isExtended = parent.scope.extenders.length > 0;
    const needed = isExtended ? neededAtTop(this.droppable(rows), [...anchors, ...kept], next) : undefined;

    const siblings = new Set<string>();
    parent.children = parent.children.flatMap((after) => {
      if (!after.row || activeGenerator(after.row)?.config.type !== 'jql') return after;
      const nodes = [after];
      const listed = this.listOf(after.row);
      const ordered = putsParentsFirst(after.row) ? parentsFirst(listed, next) : listed;
      for (const issueId of ordered) {
        if (siblings.has(issueId)) continue;
        if (dropsRepeats(after.row) && (needed?.has(issueId) === false || nested.has(issueId))) {
          this.dropped.push({ issueId, after });
          continue;
        }
        siblings.add(issueId);
        const node = this.generate(parent, issueId, 0);
        if (node) nodes.push(node);
      }
      return nodes;
    });
  }

  /** Level by level, so that at the row limit it is the deepest rows that are missing. */
  private extend(): void {
    for (const node of this.queue) {
      if (this.budget <= 0 && this.partial) break;
      const next = node.scope.next(node.issueId ?? '', node.level, node.above);
      if (next.length === 0) continue;
      const siblings = new Set(node.children.map(({ issueId }) => issueId));
      for (const issueId of next) {
        if (siblings.has(issueId)) continue;
        siblings.add(issueId);
        const child = this.generate(node, issueId, node.scope.isInserted(issueId) ? 0 : node.level + 1);
        if (child) node.children.push(child);
      }
    }
    this.queue = [];
  }

  private generate(parent: TreeNode, issueId: string, level: number): TreeNode | undefined {
    for (let above: TreeNode | undefined = parent; above; above = above.parent) {
      if (above.issueId !== issueId) continue;
      parent.cycle = true;
      return undefined;
    }
    if (this.budget <= 0 || parent.depth + 1 >= MAX_LEVELS) {
      this.partial = true;
      return undefined;
    }
    this.budget--;
    const node: TreeNode = {
      parent,
      depth: parent.depth + 1,
      issueId,
      children: [],
      level,
      above: aboveChildOf(parent),
      scope: parent.scope,
    };
    this.enqueue(node, issueId);
    return node;
  }

  private enqueue(node: TreeNode, issueId: string): void {
    this.shown.push(issueId);
    if (node.scope.extenders.length > 0) this.queue.push(node);
  }
}

function dropsRepeats(row: PlacedRow): boolean {
  const config = activeGenerator(row)?.config;
  return config?.type === 'jql' && config.dropRepeats !== false;
}

export function expand(
  tree: PlacedTree,
  results: Results,
  visible: ReadonlySet<string>,
): { root: TreeNode; partial: boolean } {
  const expansion = new Expansion(tree, results, visible);
  const root = expansion.run();
  return { root, partial: expansion.partial || isCutShort(results, visible) };
}
