import type { GridApi, GridOptions } from 'ag-grid-community';
import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { indexAtOrBefore } from '../../src/core/outline/nodes';
import { closest } from '../ui/closest';
import { ROW, TREE_COLUMN, VIEWPORT } from './grid-elements';
import type { GridModel } from './grid-model';
import type { TreeView } from './use-tree-view';

/** The nth row on show, whichever that is now. */
export interface Slot {
  at: number;
}

const SPARE_SLOTS = 200;
/** The grid makes a node for each slot, so a large lens paints its first screen before it gets them all. */
const FIRST_SLOTS = 1_000;
const REST_AFTER_MS = 250;

/** A pool of slots that only grows, and a filter that lets the first so many through. */
class SlotPool {
  private readonly slots: Slot[] = [];
  private count = 0;

  readonly options: GridOptions<Slot> = {
    getRowId: ({ data }) => String(data.at),
    isExternalFilterPresent: () => true,
    doesExternalFilterPass: ({ data }) => data !== undefined && data.at < this.count,
  };

  /** Says whether all the slots are there. */
  fit(api: GridApi<Slot>, { shown, outline }: TreeView, most = Infinity): boolean {
    const changed = this.count !== shown.length;
    this.count = shown.length;
    const needed = Math.min(outline.nodes.length, most);
    if (this.slots.length < needed) {
      while (this.slots.length < needed + SPARE_SLOTS) this.slots.push({ at: this.slots.length });
      api.setGridOption('rowData', [...this.slots]);
    } else if (changed) api.onFilterChanged();
    return this.slots.length >= outline.nodes.length;
  }
}

/** When rows come or go above the screen, the scroll position that keeps the same rows on it. */
function steadyScrollTop(api: GridApi<Slot>, before: TreeView, after: TreeView): (() => number) | undefined {
  const { top } = api.getVerticalPixelRange();
  if (top <= 0 || before.shown === after.shown) return undefined;
  for (let at = api.getFirstDisplayedRowIndex(); at <= api.getLastDisplayedRowIndex(); at++) {
    const rowTop = api.getDisplayedRowAtIndex(at)?.rowTop ?? -1;
    const node = after.outline.find(before.shown[at]?.id ?? '');
    // A selected row may be the one that was moved away.
    if (rowTop < top || !node || after.selection.ids.has(node.id)) continue;
    const now = indexAtOrBefore(after.shown, node);
    return now === at ? undefined : () => top + (api.getDisplayedRowAtIndex(now)?.rowTop ?? 0) - rowTop;
  }
  return undefined;
}

function focusRow(api: GridApi<Slot>, index: number): void {
  api.setFocusedCell(index, api.getFocusedCell()?.column ?? TREE_COLUMN);
}

/**
 * Gives AG Grid numbered slots instead of rows, and keeps its scroll and focus with the tree's.
 * A move then costs the grid nothing, and a collapse one pass of a filter, where handing it
 * 100,000 rows would have it make or compare a node for each.
 */
export function useSlots(
  api: GridApi<Slot> | undefined,
  container: RefObject<HTMLElement>,
  { view, naming }: GridModel,
): GridOptions<Slot> {
  const [pool] = useState(() => new SlotPool());
  const drawn = useRef<TreeView>();

  useLayoutEffect(() => {
    if (!api || api.isDestroyed()) return;
    const before = drawn.current;
    drawn.current = view;
    const hadFocus = closest(document.activeElement, ROW) !== null;
    const scrollTop = before && steadyScrollTop(api, before, view);
    const isFirst = !before && (view.cursor ?? 0) < FIRST_SLOTS;
    const fitRest = (): unknown => api.isDestroyed() || (drawn.current && pool.fit(api, drawn.current));
    if (!pool.fit(api, view, isFirst ? FIRST_SLOTS : Infinity))
      requestAnimationFrame(() => setTimeout(fitRest, REST_AFTER_MS));
    if (scrollTop) container.current?.querySelector(VIEWPORT)?.scrollTo({ top: scrollTop() });

    const { cursor } = view;
    const jump = before?.jump === view.jump ? {} : view.jump;
    if (cursor === undefined) return;
    if (jump.scroll) api.ensureIndexVisible(cursor, jump.scroll === 'middle' ? 'middle' : null);
    if (!naming && (jump.focus || (hadFocus && before?.cursor !== cursor))) focusRow(api, cursor);
  }, [api, container, pool, view, naming]);

  return pool.options;
}
