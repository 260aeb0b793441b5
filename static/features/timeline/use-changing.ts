import { type MouseEvent, useCallback, useRef, useState } from 'react';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import type { Commands } from '../../page/commands';
import type { LensPage } from '../../page/feature';
import { useLatest } from '../../ui/use-latest';
import type { Planning } from '../planning/use-planning';
import { changingCommands } from './changing-commands';
import { movesOf } from './changing/drafts';
import { pressLane } from './changing/press-lane';
import { useNudge } from './changing/use-nudge';
import type { Thread, Workbench } from './changing/workbench';
import type { Showing } from './use-scene';

interface Changing {
  canMove: boolean;
  commands: Commands;
  onPress: (event: MouseEvent, node: OutlineNode) => void;
  thread?: Thread;
}

/** The mouse's and the keyboard's ways to change dates and dependencies. */
export function useChanging(
  page: LensPage,
  showing: Showing,
  planning: Planning,
  { header, setDraft }: Pick<Workbench, 'header' | 'setDraft'>,
): Changing {
  const { scene, camera } = showing;
  const [thread, setThread] = useState<Thread>();
  const canMove = page.canEdit && planning.whyNoMoves === undefined;
  const bench = useLatest<Workbench>({
    scene,
    header,
    canMove,
    setDraft,
    setThread,
    view: page.view,
    panBy: camera.panBy,
    addDependency: planning.addDependency,
    save: (draft) => {
      const moves = scene.planned ? movesOf(scene.planned, draft) : [];
      if (moves.length > 0) planning.moveBars(moves);
      setDraft(undefined);
    },
  });
  const pressedAt = useRef(0);
  const onPress = useCallback(
    (event: MouseEvent, node: OutlineNode) => {
      pressedAt.current = event.clientX;
      pressLane(bench, event, node);
    },
    [bench],
  );
  const commands = changingCommands(page, showing, { planning, bench, pressedAt, nudge: useNudge(bench) });
  return { canMove, commands, onPress, thread };
}
