import { type ReactElement, useLayoutEffect, useMemo, useState } from 'react';
import { createStore } from '../../../client/store';
import { useStore } from '../../../forge/use-store';
import type { CellProps, Lanes } from '../../../grid/grid-model';
import { dragToPan } from '../changing/drag-bars';
import { Axis, axisHeightOf } from '../drawing/axis';
import drawing from '../drawing/drawing.module.css';
import { LaneCell, type Stage } from './lane-cell';
import styles from './screen.module.css';

/**
 * The grid's column. Its cells are not beneath the timeline in React's tree, so they follow a store,
 * and a change of scale draws them again without the page or the grid's other cells.
 */
export function useLanes(
  stage: Stage,
  panBy: (pixels: number) => void,
  onHeader: (header: HTMLElement | null) => void,
): Lanes {
  const [store] = useState(() => createStore(stage));
  useLayoutEffect(() => store.set(stage), [store, stage]);

  const parts = useMemo(() => {
    function Cell({ node }: CellProps): ReactElement {
      return <LaneCell {...useStore(store)} node={node} />;
    }
    function Header(): ReactElement {
      const { scene } = useStore(store);
      return (
        <div
          ref={onHeader}
          className={styles.axis}
          onMouseDown={(press) => press.button === 0 && dragToPan(panBy, press)}
        >
          <span className={styles.unseen}>Timeline</span>
          <svg className={drawing.canvas} width={scene.scale.width} height="100%" aria-hidden>
            <Axis scene={scene} />
          </svg>
        </div>
      );
    }
    return { Cell, Header };
  }, [store, panBy, onHeader]);

  const [{ width }, headerHeight] = [stage.scene.scale, axisHeightOf(stage.scene.landmarks)];
  return useMemo(() => ({ name: 'Timeline', width, headerHeight, ...parts }), [width, headerHeight, parts]);
}
