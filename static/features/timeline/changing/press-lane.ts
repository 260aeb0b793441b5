import type { MouseEvent as Press } from 'react';
import type { OutlineNode } from '../../../../src/core/outline/nodes';
import { closest } from '../../../ui/closest';
import { taskAt } from '../layout/scene';
import { dragBars, dragToPan, drawBar } from './drag-bars';
import { drawDependency } from './draw-dependency';
import type { Bench } from './workbench';

/** Starts whichever drag a press in a row's part of the timeline may become. */
export function pressLane(bench: Bench, press: Press, node: OutlineNode): void {
  const { scene, canMove, panBy } = bench.current;
  if (press.button !== 0 || press.shiftKey || press.ctrlKey || press.metaKey) return;
  const grip = closest(press.target, '[data-grip]')?.getAttribute('data-grip');
  const task = taskAt(scene, node);
  if (grip === 'whole' || grip === 'start' || grip === 'end') dragBars(bench, press, node, grip);
  else if (grip === 'S' || grip === 'F') drawDependency(bench, press, node, grip);
  else if (canMove && task && !scene.bars.has(node.id)) drawBar(bench, press, task.id);
  else dragToPan(panBy, press);
}
