import type { MouseEvent as Press } from 'react';
import type { Dependency } from '../../../../src/contract/plan-terms';
import type { OutlineNode } from '../../../../src/core/outline/nodes';
import { nameOf } from '../../../../src/core/outline/titles';
import { nodeOfRow, ROW, VIEWPORT } from '../../../grid/grid-elements';
import type { Point } from '../../../grid/grid-model';
import { edgesOf } from '../layout/scale';
import { KIND_NAMES } from '../layout/words';
import { panAtEdge, pastEdges } from './drag-bars';
import { followMouse } from './follow-mouse';
import type { Bench } from './workbench';

type End = 'S' | 'F';

/** Most dependencies are into a start, so only this much of a bar counts as its finish. */
const FINISH_WIDTH = 20;

const rowUnder = ({ x, y }: Point): Element | undefined =>
  document.elementsFromPoint(x, y).find((element) => element.matches(ROW));

function middleOf(row: Element): number {
  const { top, height } = row.getBoundingClientRect();
  return top + height / 2;
}

export function drawDependency(bench: Bench, press: Press, source: OutlineNode, leaving: End): void {
  const viewport = press.currentTarget.closest(VIEWPORT);
  const startsAt = middleOf(press.currentTarget) + (viewport?.scrollTop ?? 0);
  const edgesAt = (node: OutlineNode): Record<End, number> | undefined => {
    const { scene, header } = bench.current;
    const [bar, left] = [scene.bars.get(node.id), header?.getBoundingClientRect().left ?? 0];
    const edges = bar && edgesOf(scene.scale, bar);
    return edges && { S: left + edges[0], F: left + edges[1] };
  };
  let made: Omit<Dependency, 'lag'> | undefined;

  const onMove = (pointer: Point): void => {
    const { view, scene, setThread } = bench.current;
    const from = { x: edgesAt(source)?.[leaving] ?? pointer.x, y: startsAt - (viewport?.scrollTop ?? 0) };
    const row = rowUnder(pointer);
    const target = nodeOfRow(row ?? null, view.shown);
    const [edges, fromId, toId] = [target && edgesAt(target), source.row.issueId, target?.row.issueId];
    made = undefined;
    if (!row || !target || !edges || !fromId || !toId || fromId === toId)
      return setThread({ from, to: pointer });
    const entering = pointer.x > edges.F - Math.min(FINISH_WIDTH, (edges.F - edges.S) / 3) ? 'F' : 'S';
    made = { from: fromId, to: toId, type: `${leaving}${entering}` };
    const [before, after] = [source, target].map((node) => nameOf(node.row, scene.cells.issues));
    setThread({
      from,
      to: { x: edges[entering], y: middleOf(row) },
      text: `${before} to ${after}: ${KIND_NAMES[made.type]}`,
    });
  };
  followMouse(press, {
    cursor: 'linking',
    onMove,
    onHold: (pointer) => {
      panAtEdge(bench, pointer);
      const [above, box] = [bench.current.header?.getBoundingClientRect(), viewport?.getBoundingClientRect()];
      if (above && box) viewport?.scrollBy(0, pastEdges(pointer.y, above.bottom, box.bottom));
    },
    onEnd: (isCancelled) => {
      bench.current.setThread(undefined);
      if (made && !isCancelled) bench.current.addDependency(made);
    },
  });
}
