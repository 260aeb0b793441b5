import { type MouseEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { type Plan, planInWords } from '../../../src/core/dropping/plan';
import { draggable, planDrop } from '../../../src/core/dropping/plan-drop';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { remembered } from '../../client/remembered';
import { createStore, type Store } from '../../client/store';
import { useStore } from '../../forge/use-store';
import type { Point } from '../../grid/grid-model';
import { rowsInWords, targetInWords } from '../../page/row-words';
import { useLatest } from '../../ui/use-latest';
import { whyNoneMove } from './arranging-commands';
import styles from './drag.module.css';
import { type DropSpot, dropSpotAt, type Planner, scrollNearEdge } from './drop-spot';
import { followDrag, type Pointer } from './follow-drag';
import { type Arranging, carryOut } from './row-changes';

/** How long the pointer rests on a closed row before it opens. */
const OPEN_AFTER_MS = 800;

interface Drag {
  at: Point;
  rows: string;
  where?: string;
  /** What the drop would change in Jira. */
  changes?: string;
  spot?: DropSpot;
  refusal?: string;
}

/** Follows its own store, so that a drag redraws nothing else. */
function DragLayer({ store }: { store: Store<Drag | undefined> }): ReactElement | null {
  const drag = useStore(store);
  if (!drag) return null;
  const { at, rows, where, changes, spot, refusal } = drag;
  return (
    <div className={styles.layer} aria-hidden data-refused={!spot}>
      {spot && (
        <div
          className={spot.box.height > 0 ? styles.into : styles.line}
          style={spot.box}
          data-drop={spot.target.side}
        />
      )}
      <div className={styles.ghost} style={{ left: at.x, top: at.y }}>
        <strong>{rows}</strong> {where}
        {changes && <div className={styles.changes}>{changes}</div>}
        {refusal && <div className={styles.refusal}>{refusal}</div>}
      </div>
    </div>
  );
}

/** Plans each target once, since a drag asks on every frame. */
function plannerFor({ view, scene }: Arranging, copy: boolean): { nodes: OutlineNode[]; planAt: Planner } {
  const nodes = draggable(view.subjects);
  const plans = new Map<string, Plan>();
  const planAt: Planner = (target) => {
    const key = target.side === 'end' ? '' : `${target.side} ${target.node.id}`;
    const plan = plans.get(key) ?? planDrop(scene, { nodes, target, copy });
    plans.set(key, plan);
    return plan;
  };
  return { nodes, planAt };
}

export function useRowDrag(arranging: Arranging): {
  onRowPress: (event: MouseEvent) => void;
  layer: ReactElement;
} {
  const latest = useLatest(arranging);
  const [store] = useState(() => createStore<Drag | undefined>(undefined));
  const stop = useRef<() => void>();
  useEffect(() => () => stop.current?.(), []);

  const onRowPress = ({ clientX: x, clientY: y }: MouseEvent): void => {
    const [planner, inWords] = [remembered(plannerFor), remembered(planInWords)];
    let resting = { id: '', ms: 0 };
    const onFrame = (at: Pointer, elapsedMs: number): void => {
      const { view, issues } = latest.current;
      const { nodes, planAt } = planner(latest.current, at.copies === true);
      if (nodes.length === 0)
        return store.set({ at, rows: rowsInWords(view.subjects, issues), refusal: whyNoneMove(view) });
      scrollNearEdge(at, elapsedMs);
      const pointed = dropSpotAt(at, view, planAt);
      const plan = pointed?.plan;
      const spot = plan?.kind === 'refused' ? undefined : pointed;
      store.set({
        at,
        spot,
        rows: rowsInWords(nodes, issues),
        where: spot && plan?.kind !== 'jira' ? targetInWords(spot.target, issues) : undefined,
        changes: plan?.kind === 'jira' ? inWords(plan) : undefined,
        refusal: plan?.kind === 'refused' ? plan.reason : undefined,
      });

      // A row that cannot take the drop may hold one that can.
      const node = pointed?.target.side === 'into' ? pointed.target.node : undefined;
      resting = { id: node?.id ?? '', ms: node?.id === resting.id ? resting.ms + elapsedMs : 0 };
      const opens = node?.children.length && !view.isOpen(node) && !nodes.includes(node);
      if (opens && resting.ms > OPEN_AFTER_MS) view.setOpen(node, true);
    };
    const onEnd = (at?: Pointer): void => {
      store.set(undefined);
      if (!at) return;
      const { view, announce } = latest.current;
      const copy = at.copies === true;
      const { nodes, planAt } = planner(latest.current, copy);
      const spot = dropSpotAt(at, view, planAt);
      if (nodes.length === 0) announce(whyNoneMove(view));
      else if (spot)
        carryOut(latest.current, { plan: spot.plan, drop: { nodes, target: spot.target, copy } });
    };
    stop.current?.();
    stop.current = followDrag({ x, y }, { onFrame, onEnd });
  };

  return { onRowPress, layer: <DragLayer store={store} /> };
}
