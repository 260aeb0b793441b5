import { type MouseEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { createStore, type Store } from '../../client/store';
import { useStore } from '../../forge/use-store';
import type { Point } from '../../grid/grid-model';
import { rowsInWords, targetInWords } from '../../page/row-words';
import { useLatest } from '../../ui/use-latest';
import { whyNoneMove } from './arranging-commands';
import styles from './drag.module.css';
import { type DropSpot, dropSpotAt, scrollNearEdge } from './drop-spot';
import { followDrag } from './follow-drag';
import { type Arranging, moveRowsTo } from './row-changes';

/** How long the pointer rests on a closed row before it opens. */
const OPEN_AFTER_MS = 800;

interface Drag {
  at: Point;
  rows: string;
  where?: string;
  spot?: DropSpot;
  refusal?: string;
}

/** Follows its own store, so that a drag redraws nothing else. */
function DragLayer({ store }: { store: Store<Drag | undefined> }): ReactElement | null {
  const drag = useStore(store);
  if (!drag) return null;
  const { at, rows, where, spot, refusal } = drag;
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
        {refusal && <div className={styles.refusal}>{refusal}</div>}
      </div>
    </div>
  );
}

export function useRowDrag(
  arranging: Arranging,
  announce: (text: string) => void,
): {
  onRowPress: (event: MouseEvent) => void;
  layer: ReactElement;
} {
  const latest = useLatest(arranging);
  const [store] = useState(() => createStore<Drag | undefined>(undefined));
  const stop = useRef<() => void>();
  useEffect(() => () => stop.current?.(), []);

  const onRowPress = ({ clientX: x, clientY: y }: MouseEvent): void => {
    let resting = { id: '', ms: 0 };
    const onFrame = (at: Point, elapsedMs: number): void => {
      const { view, issues } = latest.current;
      if (view.moving.length === 0)
        return store.set({ at, rows: rowsInWords(view.subjects, issues), refusal: whyNoneMove(view) });
      scrollNearEdge(at, elapsedMs);
      const pointed = dropSpotAt(at, view);
      const spot = pointed?.refusal ? undefined : pointed;
      store.set({
        at,
        spot,
        refusal: pointed?.refusal,
        rows: rowsInWords(view.moving, issues),
        where: spot && targetInWords(spot.target, issues),
      });

      const node = spot?.target.side === 'into' ? spot.target.node : undefined;
      resting = { id: node?.id ?? '', ms: node?.id === resting.id ? resting.ms + elapsedMs : 0 };
      if (node?.children.length && resting.ms > OPEN_AFTER_MS && !view.isOpen(node)) view.setOpen(node, true);
    };
    const onEnd = (at?: Point): void => {
      store.set(undefined);
      const { view } = latest.current;
      const spot = at && dropSpotAt(at, view);
      const refusal = at && view.moving.length === 0 ? whyNoneMove(view) : spot?.refusal;
      if (refusal) announce(refusal);
      else if (spot) moveRowsTo(latest.current, view.moving, spot.target);
    };
    stop.current?.();
    stop.current = followDrag({ x, y }, { onFrame, onEnd });
  };

  return { onRowPress, layer: <DragLayer store={store} /> };
}
