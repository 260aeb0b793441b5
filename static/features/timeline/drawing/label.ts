import type { OutlineNode } from '../../../../src/core/outline/nodes';
import { textOf } from '../../../../src/core/outline/titles';
import type { RowBar } from '../../../../src/core/schedule/spans';
import { edgesOf } from '../layout/scale';
import { extentOf, type Scene } from '../layout/scene';
import { shortened, textWidth } from './text-width';

const INSIDE = 8;
/** Clear of an arrow that leaves the bar. */
export const BESIDE = 16;

export interface Label {
  text: string;
  left: number;
  isInside: boolean;
}

/** Inside the bar if it fits, then after it, then before it, and otherwise shortened where there is most room. */
export function labelOf(
  { scale, cells, ghosts }: Scene,
  { row }: OutlineNode,
  bar: RowBar,
): Label | undefined {
  const [left, right] = edgesOf(scale, bar);
  if (right <= 0 || left >= scale.width) return undefined;
  const drawn = [bar, bar.overrun, ghosts?.get(row.issueId ?? '')].filter((one) => one !== undefined);
  const [before, after] = edgesOf(scale, extentOf(drawn) ?? bar);
  const { title = '' } = textOf(row, cells.issues);
  const start = Math.max(left, 0) + INSIDE;
  const rooms = [
    bar.isSpan ? 0 : Math.min(right, scale.width) - INSIDE / 2 - start,
    scale.width - after - BESIDE - INSIDE,
    before - BESIDE - INSIDE,
  ];
  const room = rooms.find((one) => one >= textWidth(title)) ?? Math.max(...rooms);
  const [text, place] = [shortened(title, room), rooms.indexOf(room)];
  const lefts = [start, after + BESIDE, Math.round(before - BESIDE - textWidth(text))];
  return text ? { text, left: lefts[place] ?? start, isInside: place === 0 } : undefined;
}
