import { indexAtOrBefore, type Outline, type OutlineNode } from './nodes';

/** By row id, so that it outlives any change of the outline. */
export interface Selection {
  ids: ReadonlySet<string>;
  /** The row that the keyboard is on. */
  cursorId?: string;
  /** Where a range starts. */
  anchorId?: string;
}

/** Select that row only, toggle it, select from the anchor to it, or just put the cursor on it. */
export type PickMode = 'only' | 'toggle' | 'range' | 'cursor';

export const NO_SELECTION: Selection = { ids: new Set() };

export const selecting = (ids: readonly string[]): Selection => ({
  ids: new Set(ids),
  cursorId: ids[0],
  anchorId: ids[0],
});

export function pick(
  selection: Selection,
  shown: readonly OutlineNode[],
  id: string,
  mode: PickMode,
): Selection {
  if (mode === 'cursor') return selection.cursorId === id ? selection : { ...selection, cursorId: id };
  if (mode === 'toggle') {
    const ids = new Set(selection.ids);
    if (!ids.delete(id)) ids.add(id);
    return { ids, cursorId: id, anchorId: id };
  }
  const anchorId = mode === 'range' ? (selection.anchorId ?? selection.cursorId) : undefined;
  const from = anchorId === undefined ? -1 : shown.findIndex((node) => node.id === anchorId);
  if (from < 0) return selecting([id]);
  const to = shown.findIndex((node) => node.id === id);
  const range = shown.slice(Math.min(from, to), Math.max(from, to) + 1);
  return { ids: new Set(range.map((node) => node.id)), cursorId: id, anchorId };
}

/** In outline order. A row that a closed row covers does not count, so nothing unseen is acted on. */
export function selectedNodes(ids: Selection['ids'], shown: readonly OutlineNode[]): OutlineNode[] {
  return ids.size === 0 ? [] : shown.filter((node) => ids.has(node.id));
}

/** The cursor's index among the shown rows: on its row, or on the closed row that covers it. */
export function cursorIndex(
  { cursorId }: Selection,
  outline: Outline,
  shown: readonly OutlineNode[],
): number | undefined {
  const node = cursorId === undefined ? undefined : outline.find(cursorId);
  // A folded generator may have no row before it.
  return node && shown.length > 0 ? Math.max(0, indexAtOrBefore(shown, node)) : undefined;
}

/** When the cursor's row is gone, the cursor goes to the next row that is left, or else the one before. */
export function surviving(selection: Selection, before: Outline, after: Outline): Selection {
  const lost = selection.cursorId === undefined ? undefined : before.find(selection.cursorId);
  if (!lost || after.find(lost.id) !== undefined) return selection;
  const isLeft = (node: OutlineNode): boolean => after.find(node.id) !== undefined;
  const heir = before.nodes.slice(lost.at).find(isLeft) ?? before.nodes.slice(0, lost.at).findLast(isLeft);
  return { ids: selection.ids, cursorId: heir?.id };
}
