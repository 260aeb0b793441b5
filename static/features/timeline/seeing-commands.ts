import type { Dependency } from '../../../src/contract/plan-terms';
import type { TimelineConfig } from '../../../src/contract/views';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { nameOf } from '../../../src/core/outline/titles';
import { pairOf } from '../../../src/core/schedule/tasks';
import { ROW } from '../../grid/grid-elements';
import type { Jump } from '../../grid/use-tree-view';
import { type Command, commandOn, type Commands } from '../../page/commands';
import type { LensPage } from '../../page/feature';
import { closest } from '../../ui/closest';
import { nextZoom } from './layout/scale';
import { dependencyText, laneText } from './layout/words';
import type { Showing } from './use-scene';

/** Goes through the conflicts and cycles in the order of the rows that they lead into. `last` remembers where it is. */
function stepThrough(
  { view, announce }: LensPage,
  { scene, camera }: Showing,
  last: { current?: string },
  by: 1 | -1,
): void {
  const { planned } = scene;
  if (!planned) return;
  const nodeOf = new Map<string | undefined, OutlineNode>();
  for (const node of view.outline.nodes.toReversed()) nodeOf.set(node.row.issueId, node);
  const placeOf = ({ to }: Dependency): number => nodeOf.get(to)?.at ?? view.outline.nodes.length;
  const all = [...planned.troubles.keys()].sort((a, b) => placeOf(a) - placeOf(b));
  const before = all.findIndex((one) => pairOf(one) === last.current);
  const at = (Math.max(before, -Math.max(by, 0)) + by + all.length) % all.length;
  const dependency = all[at];
  if (!dependency) return;
  last.current = pairOf(dependency);
  const nodes = [dependency.to, dependency.from].flatMap((id) => nodeOf.get(id) ?? []);
  const hidden = nodes.length < 2 ? '. This view’s filters hide some of it' : '';
  announce(`${at + 1} of ${all.length}: ${dependencyText(planned, dependency)}${hidden}`);
  const [first] = nodes;
  if (!first) return;
  const jump: Jump = { scroll: 'middle', focus: closest(document.activeElement, ROW) !== null };
  view.show(
    nodes.map(({ id }) => id),
    jump,
  );
  view.pick(first.id, 'only');
  const bar = scene.bars.get(first.id);
  if (bar) camera.show(bar);
}

/** The commands that change nothing but what this person sees. */
export function seeingCommands(
  page: LensPage,
  showing: Showing,
  change: (change: TimelineConfig) => void,
  lastTrouble: { current?: string },
): Commands {
  const { view, announce, issues, current } = page;
  const { scene, camera } = showing;
  const node = view.cursorNode;
  const bar = node && scene.bars.get(node.id);
  const zoom = (step: 'in' | 'out'): Command =>
    commandOn(nextZoom(scene.scale, step), (next) => change({ zoom: next }));
  const step = (by: 1 | -1): Command =>
    commandOn(
      Boolean(scene.planned?.troubles.size),
      () => stepThrough(page, showing, lastTrouble, by),
      scene.planned && 'There are no conflicts or cycles',
    );
  return {
    goToToday: commandOn(true, () => camera.goTo(scene.today)),
    goToBar: commandOn(
      bar && { node, bar },
      (found) => {
        camera.show(found.bar);
        announce(`${nameOf(found.node.row, issues)}: ${laneText(scene, found.node)}`);
      },
      'Select a row that has dates first',
    ),
    panEarlier: commandOn(true, () => camera.panBy(-scene.scale.width / 3)),
    panLater: commandOn(true, () => camera.panBy(scene.scale.width / 3)),
    zoomIn: zoom('in'),
    zoomOut: zoom('out'),
    fitPlan: commandOn(true, () =>
      current.config.timeline?.zoom === 'fit' ? camera.refit() : change({ zoom: 'fit' }),
    ),
    criticalPath: commandOn(true, () => change({ critical: scene.marksCritical ? undefined : 'marked' })),
    nextTrouble: step(1),
    previousTrouble: step(-1),
  };
}
