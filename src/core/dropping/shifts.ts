import type { Issue } from '../../contract/issues';
import { derivedId } from '../outline/derived-id';
import { type LensRow, type OutlineNode, toOutline } from '../outline/nodes';

/** What a generated row is under: an issue, a folder, or with `null` the top. */
export interface Seat {
  rowId: string | null;
  issueId?: string;
  via?: number;
}

/** A row that goes elsewhere, as the generators will have it once they have heard from Jira. */
export interface Shift {
  issue: Issue;
  from?: Seat;
  to?: Seat;
}

/** Issues that stand, in this order, beside another under one row of the arranged outline. */
export interface Spot {
  parentId: string | null;
  issueIds: string[];
  side: 'before' | 'after';
  anchorId: string;
}

type Rows = readonly LensRow[];

/** An issue may stay under the same one by another relation. */
const sits = ({ row, parent }: OutlineNode, { rowId, issueId, via }: Seat): boolean =>
  row.generated === true &&
  row.via === via &&
  (issueId ? parent?.row.issueId === issueId : row.parentId === rowId);

interface Branch {
  row: LensRow;
  children: readonly OutlineNode[];
}

/** The rows with the shifts made. A shift that they show already, or that someone has overtaken, changes nothing. */
export function shifted(rows: Rows, shifts: readonly Shift[]): Rows {
  if (shifts.length === 0) return rows;
  const outline = toOutline(rows);
  const byIssue = new Map(shifts.map((shift) => [shift.issue.id, shift]));
  const leaving = new Set<Branch>();
  const sources = new Map<string, OutlineNode>();
  for (const node of outline.nodes) {
    const shift = byIssue.get(node.row.issueId ?? '');
    if (!shift || (shift.from && !sits(node, shift.from))) continue;
    if (shift.from) leaving.add(node);
    sources.set(shift.issue.id, node);
  }

  const arrivals = new Map<string | null, Branch[]>();
  for (const { issue, from, to } of shifts) {
    const source = sources.get(issue.id);
    if (!to || (from && !source)) continue;
    // The second copy of a row, in another group, has an id that only the arranged outline knows.
    const isKnown = to.rowId === null || outline.find(to.rowId) !== undefined || !to.issueId;
    const parentId = isKnown ? to.rowId : outline.nodes.find(({ row }) => row.issueId === to.issueId)?.id;
    if (parentId === undefined) continue;
    const row: LensRow = { id: '', parentId, depth: 0, kind: 'issue', issueId: issue.id, generated: true };
    const branch = {
      row: { ...row, via: to.via, preview: { key: issue.key, issue } },
      children: source?.row.generated ? source.children : [],
    };
    if (!arrivals.get(parentId)?.push(branch)) arrivals.set(parentId, [branch]);
  }

  const result: LensRow[] = [];
  const add = (children: readonly Branch[], parent: LensRow | undefined): void => {
    const [parentId, depth] = [parent?.id ?? null, (parent?.depth ?? -1) + 1];
    const level = children.filter((child) => !leaving.has(child));
    const coming = arrivals.get(parentId) ?? [];
    const present = new Set(coming.length > 0 ? level.map(({ row }) => row.issueId) : []);
    for (const branch of coming.filter(({ row }) => !present.has(row.issueId))) {
      const { issueId, via = 0 } = branch.row;
      const at = level.findIndex(
        ({ row }) => row.generated && ((row.via ?? 0) - via || Number(row.issueId) - Number(issueId)) > 0,
      );
      level.splice(at < 0 ? level.length : at, 0, branch);
    }
    for (const { row, children: below } of level) {
      const stays = row.id !== '' && row.parentId === parentId && row.depth === depth;
      const placed = stays ? row : { ...row, id: derivedId(parentId, row.issueId ?? ''), parentId, depth };
      result.push(placed);
      if (below.length > 0 || arrivals.has(placed.id)) add(below, placed);
    }
  };
  add(outline.nodes[0]?.siblings ?? [], undefined);
  return result;
}

function inOrder(level: readonly OutlineNode[], { issueIds, side, anchorId }: Spot): readonly OutlineNode[] {
  const byIssue = new Map(level.map((node) => [node.row.issueId, node]));
  const moving = new Set(issueIds.flatMap((id) => byIssue.get(id) ?? []));
  const rest = level.filter((node) => !moving.has(node));
  const at = rest.findIndex(({ row }) => row.issueId === anchorId);
  if (at < 0) return level;
  const cut = side === 'before' ? at : at + 1;
  return [...rest.slice(0, cut), ...moving, ...rest.slice(cut)];
}

/** Arranged rows with the issues at their spots. */
export function reordered(rows: Rows, spots: readonly Spot[]): Rows {
  if (spots.length === 0) return rows;
  const byParent = new Map<string | null, Spot[]>();
  for (const spot of spots) if (!byParent.get(spot.parentId)?.push(spot)) byParent.set(spot.parentId, [spot]);
  const result: LensRow[] = [];
  const add = (level: readonly OutlineNode[], parentId: string | null): void => {
    for (const { row, children } of (byParent.get(parentId) ?? []).reduce(inOrder, level)) {
      result.push(row);
      if (children.length > 0) add(children, row.id);
    }
  };
  add(toOutline(rows).nodes[0]?.siblings ?? [], null);
  return result;
}
