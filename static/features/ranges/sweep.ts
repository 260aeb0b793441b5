import { HEADER, nodeOfRow, ROW, VIEWPORT } from '../../grid/grid-elements';
import type { Point } from '../../grid/grid-model';
import type { TreeView } from '../../grid/use-tree-view';
import { closest } from '../../ui/closest';

const SCROLL_EVERY_MS = 40;
/** Keeps clear of the scroll bars. */
const EDGE = 18;

/** The column of a cell in a row, as against a header's. */
export const columnIdOf = (target: EventTarget | null): string | undefined =>
  closest(target, `${ROW} [col-id]`)?.getAttribute('col-id') ?? undefined;

const within = (at: number, least: number, most: number): number => Math.max(least, Math.min(at, most));

/** Until the button comes up, selects rows as far as the pointer and tells its column. Past an edge, the grid scrolls. */
export function followSweep(view: () => TreeView, onColumn: (columnId: string) => void): () => void {
  const listening = new AbortController();
  let pointer: Point | undefined;
  let lastColumn: string | undefined;

  const follow = (mayScroll: boolean): void => {
    const viewport = document.querySelector(VIEWPORT);
    if (!pointer || !viewport) return;
    const box = viewport.getBoundingClientRect();
    const top = document.querySelector(HEADER)?.getBoundingClientRect().bottom ?? box.top;
    const { x, y } = pointer;
    if (mayScroll) viewport.scrollBy(x - within(x, box.left, box.right), y - within(y, top, box.bottom));
    const cell = document.elementFromPoint(
      within(x, box.left + 1, box.right - EDGE),
      within(y, top + 1, box.bottom - EDGE),
    );
    const [node, column] = [nodeOfRow(closest(cell, ROW), view().shown), columnIdOf(cell)];
    if (node && node !== view().cursorNode) view().pick(node.id, 'range');
    if (column && column !== lastColumn) onColumn((lastColumn = column));
  };
  const timer = setInterval(() => follow(true), SCROLL_EVERY_MS);
  const stop = (): void => {
    clearInterval(timer);
    listening.abort();
  };
  const onMove = ({ clientX: x, clientY: y, buttons }: MouseEvent): void => {
    if (buttons === 0) return stop();
    pointer = { x, y };
    follow(false);
  };
  window.addEventListener('mousemove', onMove, { signal: listening.signal });
  window.addEventListener('mouseup', stop, { signal: listening.signal });
  return stop;
}
