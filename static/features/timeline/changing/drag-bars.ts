import type { MouseEvent as Press } from 'react';
import type { OutlineNode } from '../../../../src/core/outline/nodes';
import type { Point } from '../../../grid/grid-model';
import { dayAt, within } from '../layout/scale';
import type { BarsOfIssues } from '../layout/scene';
import { barsHeld, drawn, type Grip, shiftedAll } from './drafts';
import { followMouse } from './follow-mouse';
import type { Bench } from './workbench';

const EDGE = 12;
const FASTEST_SCROLL = 30;

/** How fast to scroll, for a pointer that is near or past one of two edges. */
export const pastEdges = (at: number, first: number, last: number): number =>
  within((at - within(at, first + EDGE, last - EDGE)) / 2, -FASTEST_SCROLL, FASTEST_SCROLL);

export function panAtEdge({ current: { header, panBy } }: Bench, { x }: Point): void {
  const box = header?.getBoundingClientRect();
  const pixels = box ? pastEdges(x, box.left, box.right) : 0;
  if (pixels !== 0) panBy(pixels);
}

export const dayUnder = ({ current: { scene, header } }: Bench, x: number): number =>
  dayAt(scene.scale, x - (header?.getBoundingClientRect().left ?? 0));

/** `step` tells one draft from another, so that a new one is made only when the pointer reaches another day. */
type DraftAt = (day: number, isAlone: boolean) => [step: string, make: () => BarsOfIssues];

function followDraft(bench: Bench, press: Press, grip: Grip, at: DraftAt): void {
  let last: { step: string; draft: BarsOfIssues } | undefined;
  followMouse(press, {
    cursor: grip === 'whole' ? 'grabbing' : 'resizing',
    onHold: (point) => panAtEdge(bench, point),
    onMove: ({ x }, { altKey }) => {
      const [step, make] = at(dayUnder(bench, x), altKey);
      if (step === last?.step) return;
      last = { step, draft: make() };
      bench.current.setDraft(last.draft);
    },
    onEnd: (isCancelled) =>
      isCancelled || !last ? bench.current.setDraft(undefined) : bench.current.save(last.draft),
  });
}

/** A selected bar takes the other selected ones along, and a whole bar those beneath it unless Alt is held. */
export function dragBars(bench: Bench, press: Press, node: OutlineNode, grip: Grip): void {
  const { scene, view } = bench.current;
  const [{ planned }, bar] = [scene, scene.bars.get(node.id)];
  if (!planned || !bar) return;
  const { calendar } = planned.plan;
  const held = view.selection.ids.has(node.id) ? view.selected : [node];
  const pressedAt = dayUnder(bench, press.clientX);
  // The edge that is held follows the pointer, and the working days that it passes are counted.
  const edge = grip === 'end' ? bar.end + 1 : bar.start;
  followDraft(bench, press, grip, (day, isAlone) => {
    const by = calendar.boundaryOf(edge + Math.round(day - pressedAt)) - calendar.boundaryOf(edge);
    const withBeneath = grip === 'whole' && (bar.isSpan || !isAlone);
    return [
      `${by} ${withBeneath}`,
      () => shiftedAll(calendar, barsHeld(planned, view.outline.nodes, held, withBeneath), grip, by),
    ];
  });
}

export function drawBar(bench: Bench, press: Press, issueId: string): void {
  const calendar = bench.current.scene.planned?.plan.calendar;
  const first = Math.floor(dayUnder(bench, press.clientX));
  if (!calendar) return;
  followDraft(bench, press, 'end', (day) => [
    String(Math.floor(day)),
    () => new Map([[issueId, drawn(calendar, first, Math.floor(day))]]),
  ]);
}

/** With a `gain` of -1 the dates follow the pointer. */
export function dragToPan(panBy: (pixels: number) => void, press: Press, gain = -1): void {
  let last = press.clientX;
  followMouse(press, {
    cursor: 'grabbing',
    onMove: ({ x }) => {
      panBy(gain * (x - last));
      last = x;
    },
  });
}
