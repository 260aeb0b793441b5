import type { Point } from '../../../grid/grid-model';
import type { Arrow, ArrowEnd } from './arrows';
import { edgesOf, within } from './scale';
import { barAt, barHeightOf, type Scene } from './scene';

/** How far an arrow goes out from a bar before it turns. */
const STUB = 8;
const BEND = 4;
const HEAD = 5;

/** The corners of an arrow, with `top` as the first row. Rows far outside the `count` that are drawn are brought near. */
export function routeOf(
  scene: Scene,
  { dependency, from, to }: Arrow,
  top: number,
  count: number,
): Point[] | undefined {
  const { scale, rowHeight } = scene;
  const [fromBar, toBar] = [barAt(scene, from.node), barAt(scene, to.node)];
  if (!fromBar || !toBar) return undefined;
  const yOf = ({ at }: ArrowEnd): number => (within(at - top, -2, count + 1) + 0.5) * rowHeight;
  const [leavesFinish, entersFinish] = [dependency.type[0] === 'F', dependency.type[1] === 'F'];
  const [fromEdges, toEdges] = [edgesOf(scale, fromBar), edgesOf(scale, toBar)];
  const [x1, x2] = [fromEdges[leavesFinish ? 1 : 0], toEdges[entersFinish ? 1 : 0]];
  const [y1, y2] = [yOf(from), yOf(to)];
  const [outward, approach] = [leavesFinish ? 1 : -1, entersFinish ? 1 : -1];
  const down = Math.sign(to.at - from.at);
  const half = (down * barHeightOf(scene)) / 2;
  const between = y2 - (down * rowHeight) / 2;

  // A folded end is somewhere inside its ancestor's bar, so the arrow meets that from above or below.
  const out = from.isFolded ? x1 : x1 + outward * STUB;
  const leaving = from.isFolded
    ? [{ x: x1, y: y1 + half }]
    : [
        { x: x1, y: y1 },
        { x: out, y: y1 },
      ];
  const across = (x: number): Point[] => [
    { x: out, y: between },
    { x, y: between },
  ];
  if (to.isFolded) return [...leaving, ...across(x2), { x: x2, y: y2 - half }];

  const into = x2 + approach * (STUB + 2);
  const entering = (x: number): Point[] => [
    { x, y: y2 },
    { x: x2, y: y2 },
  ];
  if (approach * (out - into) >= 0) return [...leaving, ...entering(out)];
  if (from.isFolded) return [...leaving, ...across(into), ...entering(into)];
  if (outward === approach) return [{ x: x1, y: y1 }, { x: into, y: y1 }, ...entering(into)];
  // A successor that starts as its predecessor ends is met on its upper or lower edge.
  const landing = x2 + Math.min(STUB, (toEdges[1] - x2) / 2);
  if (dependency.type === 'FS' && x2 >= x1)
    return [
      { x: x1, y: y1 },
      { x: landing, y: y1 },
      { x: landing, y: y2 - half },
    ];
  return [...leaving, ...across(into), ...entering(into)];
}

/** The point that lies so far from `from` towards `to`, and at most half the way. */
function towards(from: Point, to: Point, distance: number): string {
  const step = (way: number): number => Math.sign(way) * Math.min(distance, Math.abs(way) / 2);
  return `${from.x + step(to.x - from.x)} ${from.y + step(to.y - from.y)}`;
}

export function linePath(corners: readonly Point[]): string {
  const steps = corners.map((corner, at) => {
    const [before, after] = [corners[at - 1], corners[at + 1]];
    if (!before) return `M${corner.x} ${corner.y}`;
    if (!after) return `L${towards(corner, before, HEAD)}`;
    return `L${towards(corner, before, BEND)}Q${corner.x} ${corner.y} ${towards(corner, after, BEND)}`;
  });
  return steps.join('');
}

export function headPath(corners: readonly Point[]): string {
  const [before, tip] = corners.slice(-2);
  if (!before || !tip) return '';
  const [x, y] = [Math.sign(tip.x - before.x), Math.sign(tip.y - before.y)];
  const wing = (side: number): string =>
    `${tip.x - HEAD * x + 0.7 * HEAD * side * y} ${tip.y - HEAD * y + 0.7 * HEAD * side * x}`;
  return `M${tip.x} ${tip.y}L${wing(1)}L${wing(-1)}Z`;
}
