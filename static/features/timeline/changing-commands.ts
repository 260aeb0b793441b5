import { inLanes } from '../../grid/grid-elements';
import { type Command, commandOn, type Commands } from '../../page/commands';
import type { LensPage } from '../../page/feature';
import { counted } from '../../ui/counted';
import type { Planning } from '../planning/use-planning';
import { dayUnder } from './changing/drag-bars';
import { drawn, type Grip } from './changing/drafts';
import type { Nudge } from './changing/use-nudge';
import type { Bench } from './changing/workbench';
import { taskAt } from './layout/scene';
import { datesText } from './layout/words';
import type { Showing } from './use-scene';

interface Means {
  planning: Planning;
  bench: Bench;
  nudge: Nudge;
  /** Where the mouse was last pressed in a lane, in the window's coordinates. */
  pressedAt: { readonly current: number };
}

export function changingCommands(
  page: LensPage,
  { scene, camera }: Showing,
  { planning, bench, nudge, pressedAt }: Means,
): Commands {
  const { view, announce, canEdit } = page;
  const { planned } = scene;
  const node = view.cursorNode;
  const task = node && taskAt(scene, node);
  const dependencies = commandOn(task, ({ id }) => planning.editDependenciesOf(id), 'Select an issue first');
  if (!canEdit) return { dependencies };
  const whyNot = planning.whyNoMoves ?? (planned ? undefined : 'The dates are still loading');
  const isUndated = node !== undefined && task !== undefined && !scene.bars.has(node.id);

  const addDates = (day: number): void => {
    if (!planned || !task) return;
    const bar = drawn(planned.plan.calendar, day, day);
    bench.current.save(new Map([[task.id, bar]]));
    camera.show(bar);
  };
  const move = (grip: Grip, by: 1 | -1): Command =>
    commandOn(
      whyNot === undefined && node,
      () => {
        if (isUndated && view.subjects.length === 1) return addDates(scene.today);
        const { count, bar } = nudge(grip, by);
        if (!bar) return announce('There are no dates to move here');
        announce(datesText(bar) + (count > 1 ? `, and ${counted(count - 1, 'more issue')}` : ''));
        const day = grip === 'end' ? bar.end : bar.start;
        camera.show({ start: day, end: day });
      },
      whyNot ?? 'Select a row first',
    );
  return {
    barEarlier: move('whole', -1),
    barLater: move('whole', 1),
    startEarlier: move('start', -1),
    startLater: move('start', 1),
    endEarlier: move('end', -1),
    endLater: move('end', 1),
    dependencies,
    openLane: {
      get enabled() {
        return task !== undefined && inLanes(document.activeElement);
      },
      run: (key) => {
        if (!isUndated) return task && planning.editDependenciesOf(task.id);
        if (whyNot) announce(whyNot);
        else addDates(key ? scene.today : Math.floor(dayUnder(bench, pressedAt.current)));
      },
    },
  };
}
