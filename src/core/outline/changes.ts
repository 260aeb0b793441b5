import type { GeneratorConfig, GeneratorView } from '../../contract/generators';
import type { Issue } from '../../contract/issues';
import type { Move, Place } from '../../contract/rows';
import type { LensRow } from './nodes';

export interface AddFolder {
  type: 'addFolder';
  place: Place;
  rowId: string;
  name: string;
}

export interface AddIssues {
  type: 'addIssues';
  place: Place;
  issues: { rowId: string; key: string; issue?: Issue }[];
  /** Whether the row ids are the server's. */
  saved?: boolean;
}

export interface AddGenerator {
  type: 'addGenerator';
  place: Place;
  generator: GeneratorView;
  /** The server's. Jira may refuse a generator, so its row shows only once it is saved. */
  rowId?: string;
}

export interface UpdateGenerator {
  type: 'updateGenerator';
  rowId: string;
  update: { config: GeneratorConfig; linkLabel?: string } | { paused: boolean };
  /** Of the generator that the change was made to, so that it overwrites nobody else's. */
  version?: string;
}

type Rows = readonly LensRow[];

/** What an undo or a redo will make of the outline, provided that nothing else has changed it. */
export interface Step {
  from: Rows;
  to: Rows;
}

export type RowChange =
  | AddGenerator
  | UpdateGenerator
  | AddFolder
  | AddIssues
  | { type: 'rename'; rowId: string; name: string }
  | { type: 'move'; moves: Move[] }
  | { type: 'remove'; rowIds: string[]; liftChildren: boolean }
  | { type: 'import'; place: Place; partIds: string[] }
  | { type: 'undo' | 'redo'; step?: Step };

/** Puts subtrees whose tops are at depth 0 in a place; nothing if the place is not there. */
function insert(rows: Rows, subtrees: Rows, place: Place): Rows | undefined {
  const parentId = place.parentId ?? null;
  const parentAt = parentId === null ? -1 : rows.findIndex((row) => row.id === parentId);
  if (parentId !== null && parentAt < 0) return undefined;
  const depth = (rows[parentAt]?.depth ?? -1) + 1;
  let at = parentAt + 1;
  for (let row = rows[at]; row && row.depth >= depth; row = rows[++at]) if (row.id === place.beforeId) break;
  const before = rows[at];
  if (place.beforeId && (before?.id !== place.beforeId || before.parentId !== parentId)) return undefined;
  const placed = subtrees.map((row) => ({
    ...row,
    depth: row.depth + depth,
    parentId: row.depth === 0 ? parentId : row.parentId,
  }));
  return rows.slice(0, at).concat(placed, rows.slice(at));
}

/** Takes out the named rows with their subtrees, each brought to depth 0. */
function extract(rows: Rows, rowIds: string[]): { kept: Rows; taken: Map<string, LensRow[]> } {
  const named = new Set(rowIds);
  const taken = new Map<string, LensRow[]>();
  let subtree: LensRow[] = [];
  let topDepth = Infinity;
  const kept = rows.filter((row) => {
    if (row.depth <= topDepth) {
      topDepth = named.has(row.id) ? row.depth : Infinity;
      if (topDepth === Infinity) return true;
      subtree = [];
      taken.set(row.id, subtree);
    }
    subtree.push({ ...row, depth: row.depth - topDepth });
    return false;
  });
  return { kept, taken };
}

function move(rows: Rows, moves: Move[]): Rows | undefined {
  let moved: Rows | undefined = rows;
  for (const { rowIds, ...place } of moves) {
    const { kept, taken } = extract(moved, rowIds);
    const subtrees = rowIds.flatMap((id) => taken.get(id) ?? []);
    moved = insert(kept, subtrees, place);
    if (!moved) return undefined;
  }
  return moved;
}

function lift(rows: Rows, rowIds: string[]): Rows {
  const removed = new Set(rowIds);
  // By old depth, the nearest row on the path that stays.
  const heirs: (LensRow | undefined)[] = [];
  return rows.flatMap((row) => {
    const parent = row.depth > 0 ? heirs[row.depth - 1] : undefined;
    if (removed.has(row.id)) {
      heirs[row.depth] = parent;
      return [];
    }
    const depth = (parent?.depth ?? -1) + 1;
    const lifted = depth === row.depth ? row : { ...row, depth, parentId: parent?.id ?? null };
    heirs[row.depth] = lifted;
    return lifted;
  });
}

const isStill = (then: Rows, now: Rows): boolean =>
  then.length === now.length &&
  then.every(({ id, depth, name, placeholder }, at) => {
    const row = now[at];
    return row?.depth === depth && row.name === name && (placeholder || row.id === id);
  });

/** The outline as the server will have it. A change that does not fit leaves it as it is. */
export function applyChange(rows: Rows, change: RowChange): Rows {
  const top = { parentId: null, depth: 0 };
  switch (change.type) {
    case 'addFolder':
      return (
        insert(rows, [{ ...top, id: change.rowId, kind: 'folder', name: change.name }], change.place) ?? rows
      );
    case 'addIssues': {
      const added = change.issues.map(({ rowId, ...preview }): LensRow => ({
        ...top,
        id: rowId,
        kind: 'issue',
        issueId: preview.issue?.id,
        preview,
        placeholder: !change.saved,
      }));
      return insert(rows, added, change.place) ?? rows;
    }
    case 'addGenerator': {
      const { rowId: id, generator, place } = change;
      return (id && insert(rows, [{ ...top, id, kind: 'generator', generator }], place)) || rows;
    }
    case 'updateGenerator':
      return rows.map((row) =>
        row.id === change.rowId && row.generator
          ? { ...row, generator: { ...row.generator, ...change.update } }
          : row,
      );
    case 'rename':
      return rows.map((row) => (row.id === change.rowId ? { ...row, name: change.name } : row));
    case 'move':
      return move(rows, change.moves) ?? rows;
    case 'remove':
      return change.liftChildren ? lift(rows, change.rowIds) : extract(rows, change.rowIds).kept;
    case 'undo':
    case 'redo':
      return change.step && isStill(change.step.from, rows) ? change.step.to : rows;
    case 'import':
      return rows;
  }
}
