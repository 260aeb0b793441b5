import type { Generator } from './generator';

export type RowContent =
  | { kind: 'issue'; issueId: string }
  | { kind: 'folder'; name: string }
  | { kind: 'generator'; generator: Generator };

/** A hand-placed row. `order` is a fractional key, unique among siblings, and never leaves the server. */
export interface PlacedRow {
  id: string;
  parentId: string | null;
  order: string;
  content: RowContent;
}

/** One row's whole state on both sides of a change, so replaying is idempotent and swapping inverts. */
export interface RowChange {
  id: string;
  before: PlacedRow | null;
  after: PlacedRow | null;
}

const NO_ROWS: readonly PlacedRow[] = [];

/** Up to here, shifting the siblings for each row is quicker than sorting them again. */
const FEW_CHANGES = 50;

function compareRows(a: PlacedRow, b: PlacedRow): number {
  if (a.order !== b.order) return a.order < b.order ? -1 : 1;
  return a.id < b.id ? -1 : Number(a.id > b.id);
}

/** Where `row` stands, or would stand, among sorted siblings. */
export function positionOf(siblings: readonly PlacedRow[], row: PlacedRow): number {
  let low = 0;
  let high = siblings.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const sibling = siblings[middle];
    if (sibling && compareRows(sibling, row) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A lens's hand-placed rows, indexed by id and by parent. */
export class PlacedTree {
  private readonly byId = new Map<string, PlacedRow>();
  private readonly byParent = new Map<string | null, PlacedRow[]>();

  constructor(rows: Iterable<PlacedRow> = []) {
    for (const row of rows) {
      this.byId.set(row.id, row);
      this.siblingsOf(row).push(row);
    }
    for (const siblings of this.byParent.values()) siblings.sort(compareRows);
  }

  get size(): number {
    return this.byId.size;
  }

  get(id: string): PlacedRow | undefined {
    return this.byId.get(id);
  }

  children(parentId: string | null): readonly PlacedRow[] {
    return this.byParent.get(parentId) ?? NO_ROWS;
  }

  /** The row, its parent and so on to the top; empty for an unknown id. */
  lineage(id: string | null): PlacedRow[] {
    const rows: PlacedRow[] = [];
    for (let row = this.byId.get(id ?? ''); row; row = this.byId.get(row.parentId ?? '')) rows.push(row);
    return rows;
  }

  /** Visits the rows beneath `parentId` in display order, skipping the subtree of a row that gives `false`. */
  walk(parentId: string | null, visit: (row: PlacedRow, depth: number) => boolean | void, depth = 0): void {
    for (const row of this.children(parentId)) {
      if (visit(row, depth) !== false) this.walk(row.id, visit, depth + 1);
    }
  }

  descendants(parentId: string | null): PlacedRow[] {
    const rows: PlacedRow[] = [];
    this.walk(parentId, (row) => void rows.push(row));
    return rows;
  }

  set(id: string, row: PlacedRow | null): void {
    const old = this.byId.get(id);
    if (old) {
      const siblings = this.siblingsOf(old);
      siblings.splice(positionOf(siblings, old), 1);
      this.byId.delete(id);
    }
    if (row) {
      const siblings = this.siblingsOf(row);
      siblings.splice(positionOf(siblings, row), 0, row);
      this.byId.set(id, row);
    }
  }

  /** Sorts each touched list of siblings once, as taking many rows out one by one would take quadratic time. */
  replay(changes: readonly Pick<RowChange, 'id' | 'after'>[]): void {
    if (changes.length <= FEW_CHANGES) return changes.forEach(({ id, after }) => this.set(id, after));
    const latest = new Map(changes.map(({ id, after }) => [id, after]));
    const parentIds = new Set<string | null>();
    for (const [id, after] of latest)
      for (const row of [this.byId.get(id), after]) if (row) parentIds.add(row.parentId);
    for (const parentId of parentIds)
      this.byParent.set(
        parentId,
        this.children(parentId).filter(({ id }) => !latest.has(id)),
      );
    for (const [id, after] of latest) {
      if (after) {
        this.byId.set(id, after);
        this.siblingsOf(after).push(after);
      } else this.byId.delete(id);
    }
    for (const parentId of parentIds) this.byParent.get(parentId)?.sort(compareRows);
  }

  /** The opposite of `replay`. */
  rewind(changes: readonly RowChange[]): void {
    this.replay(changes.map(({ id, before }) => ({ id, after: before })));
  }

  private siblingsOf({ parentId }: PlacedRow): PlacedRow[] {
    let siblings = this.byParent.get(parentId);
    if (!siblings) this.byParent.set(parentId, (siblings = []));
    return siblings;
  }
}

export function issueIdsIn(rows: readonly PlacedRow[]): string[] {
  const ids = new Set<string>();
  for (const { content } of rows) if (content.kind === 'issue') ids.add(content.issueId);
  return [...ids];
}

/** The ids of the rows at which any of these issues is placed, in display order. */
export const rowsOfIssues = (tree: PlacedTree, issueIds: ReadonlySet<string>): string[] =>
  tree
    .descendants(null)
    .flatMap(({ id, content }) => (content.kind === 'issue' && issueIds.has(content.issueId) ? id : []));
