import type { OutlineNode } from '../../src/core/outline/nodes';
import { closest } from '../ui/closest';

/* All that the app assumes about AG Grid's markup, outside its style sheet. */

export const TREE_COLUMN = 'tree';
export const LANES_COLUMN = 'lanes';
export const ROW = '.ag-row';
export const VIEWPORT = '.ag-grid-viewport';
export const HEADER = '.ag-header';
export const SIDEWAYS_SCROLL_BAR = '.ag-body-horizontal-scroll';
/** As tall as all the rows and as wide as all the columns. It scrolls with them. */
export const ROWS = '.ag-grid-scrolling-rows';

export const inTreeColumn = (target: EventTarget | null): boolean =>
  closest(target, `[col-id="${TREE_COLUMN}"]`) !== null;

export const inLanes = (target: EventTarget | null): boolean =>
  closest(target, `[col-id="${LANES_COLUMN}"]`) !== null;

export function nodeOfRow(row: Element | null, shown: readonly OutlineNode[]): OutlineNode | undefined {
  const index = row?.getAttribute('row-index');
  return index ? shown[Number(index)] : undefined;
}

export const rowElementAt = (index: number): HTMLElement | null =>
  document.querySelector(`${ROW}[row-index="${index}"]`);

export const cellSelector = (index: number, columnId: string): string =>
  `${ROW}[row-index="${index}"] [col-id="${CSS.escape(columnId)}"]`;

/** How many rows one press of Page Down passes. */
export function rowsPerPage(): number {
  const height = (selector: string): number => document.querySelector(selector)?.clientHeight ?? 1;
  return Math.max(1, Math.floor((height(VIEWPORT) - height(HEADER)) / height(ROW)) - 1);
}
