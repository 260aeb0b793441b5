import { targetsAt } from '../../../src/core/dropping/gestures';
import type { Plan } from '../../../src/core/dropping/plan';
import type { Target } from '../../../src/core/outline/targets';
import { HEADER, nodeOfRow, ROW, VIEWPORT } from '../../grid/grid-elements';
import type { Point } from '../../grid/grid-model';
import type { TreeView } from '../../grid/use-tree-view';

const SCROLL_ZONE = 40;
/** Pixels a millisecond at the grid's edge. It goes on rising beyond the edge. */
const SCROLL_SPEED = 0.6;
const INDENT = 24;

export interface DropSpot {
  target: Target;
  plan: Plan;
  /** Where the indicator is drawn: round a row, or as a line with no height. */
  box: { left: number; top: number; width: number; height: number };
}

function rowsArea():
  { viewport: Element; top: number; bottom: number; left: number; right: number } | undefined {
  const viewport = document.querySelector(VIEWPORT);
  const header = viewport?.querySelector(HEADER);
  if (!viewport || !header) return undefined;
  const { left, right, bottom } = viewport.getBoundingClientRect();
  return { viewport, left, right, bottom, top: header.getBoundingClientRect().bottom };
}

export function scrollNearEdge({ y }: Point, elapsedMs: number): void {
  const area = rowsArea();
  if (!area) return;
  const into = Math.min(0, y - area.top - SCROLL_ZONE) + Math.max(0, y - area.bottom + SCROLL_ZONE);
  const closeness = into / SCROLL_ZONE;
  area.viewport.scrollBy({ top: closeness * Math.abs(closeness) * SCROLL_SPEED * Math.min(elapsedMs, 50) });
}

/** The plan for a target. */
export type Planner = (target: Target) => Plan;

/** Where the moving rows would land if let go here. Nothing outside the rows. */
export function dropSpotAt({ x, y }: Point, view: TreeView, planAt: Planner): DropSpot | undefined {
  const area = rowsArea();
  if (!area || x < area.left || x > area.right || y < area.top || y > area.bottom) return undefined;
  for (const row of area.viewport.querySelectorAll(ROW)) {
    const node = nodeOfRow(row, view.shown);
    const { top, bottom, height } = row.getBoundingClientRect();
    const pastEnd = y >= bottom && node === view.shown.at(-1);
    if (!node || y < top || (y >= bottom && !pastEnd)) continue;

    const meant = pastEnd ? [] : targetsAt(node, (y - top) / height, view.isOpen(node));
    const target = meant.find((one) => planAt(one).kind !== 'refused') ?? meant[0] ?? { side: 'end' };
    const plan = planAt(target);
    if (target.side === 'into')
      return { target, plan, box: { left: area.left, top, width: area.right - area.left, height } };
    const levels = pastEnd ? -node.depth : Number(target.side === 'first');
    const indent = row.querySelector('[data-indent]')?.getBoundingClientRect().right ?? area.left;
    const left = Math.max(area.left, indent + levels * INDENT);
    return {
      target,
      plan,
      box: { left, top: target.side === 'before' ? top : bottom, width: area.right - left, height: 0 },
    };
  }
  return undefined;
}
