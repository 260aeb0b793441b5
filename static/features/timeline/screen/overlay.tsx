import { memo, useLayoutEffect, useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Dependency } from '../../../../src/contract/plan-terms';
import type { OutlineNode } from '../../../../src/core/outline/nodes';
import { ROWS, VIEWPORT } from '../../../grid/grid-elements';
import { ArrowLines } from '../drawing/arrow-lines';
import { Verticals } from '../drawing/axis';
import { Backdrop } from '../drawing/backdrop';
import drawing from '../drawing/drawing.module.css';
import { labelOf } from '../drawing/label';
import { textWidth } from '../drawing/text-width';
import { arrowsByRow, arrowsTouching } from '../layout/arrows';
import { edgesOf } from '../layout/scale';
import { barAt, barHeightOf, type Scene } from '../layout/scene';
import { POINTER_WIDTH } from './lane-cell';
import styles from './screen.module.css';

/** The overlay is drawn again each time so many rows have scrolled by, and reaches as many past the screen. */
const STEP = 8;

const CLIP = 'timeline-around-bars';
const LABEL_HEIGHT = 14;

/** The overlay lies above the rows, so the bars and labels are cut out of it to let its lines pass behind them. */
function aroundBars(scene: Scene, rows: readonly OutlineNode[], height: number): string {
  const holes = rows.flatMap((node, at) => {
    const bar = barAt(scene, node);
    if (!bar) return [];
    const hole = (from: number, to: number, tall: number): string =>
      `M${from} ${(at + 0.5) * scene.rowHeight - tall / 2}H${to}v${tall}H${from}Z`;
    const [{ width }, [left, right]] = [scene.scale, edgesOf(scene.scale, bar)];
    if (right <= 0) return hole(0, POINTER_WIDTH, LABEL_HEIGHT);
    if (left >= width) return hole(width - POINTER_WIDTH, width, LABEL_HEIGHT);
    const label = scene.draft?.has(node.row.issueId ?? '') ? undefined : labelOf(scene, node, bar);
    return [
      bar.isSpan ? '' : hole(left, right, barHeightOf(scene)),
      label && !label.isInside
        ? hole(label.left - 2, label.left + textWidth(label.text) + 2, LABEL_HEIGHT)
        : '',
    ];
  });
  return `M0 0H${scene.scale.width}V${height}H0Z${holes.join('')}`;
}

interface Props {
  scene: Scene;
  header: HTMLElement;
  shown: readonly OutlineNode[];
  onOpen?: (dependency: Dependency) => void;
}

/** All that crosses rows. It lies inside the grid's scrolling part, so that it never trails behind the bars. */
export const Overlay = memo(({ scene, header, shown, onOpen }: Props) => {
  const { planned, cells, scale, ticks, rowHeight } = scene;
  const viewport = header.closest(VIEWPORT);
  const [top, setTop] = useState(0);
  const [room, setRoom] = useState(0);
  useLayoutEffect(() => {
    if (!viewport) return undefined;
    const follow = (): void =>
      setTop(STEP * Math.max(0, Math.floor(viewport.scrollTop / rowHeight / STEP) - 1));
    const observer = new ResizeObserver(() => setRoom(viewport.clientHeight - header.clientHeight - 1));
    observer.observe(viewport);
    observer.observe(header);
    viewport.addEventListener('scroll', follow, { passive: true });
    follow();
    return () => {
      observer.disconnect();
      viewport.removeEventListener('scroll', follow);
    };
  }, [viewport, header, rowHeight]);

  const { nodes } = cells.outline;
  const { plan, dependenciesOf, troubles } = planned ?? {};
  const byRow = useMemo(
    () => plan && dependenciesOf && troubles && arrowsByRow(nodes, shown, { plan, dependenciesOf, troubles }),
    [nodes, shown, plan, dependenciesOf, troubles],
  );
  const host = viewport?.querySelector(ROWS);
  if (!host) return null;
  const count = Math.ceil(room / rowHeight) + 3 * STEP;
  const rowsEnd = (shown.length - top) * rowHeight;
  const height = Math.min(count * rowHeight, Math.max(rowsEnd, room - top * rowHeight));
  return createPortal(
    <div className={styles.overlay} aria-hidden>
      <svg
        className={drawing.canvas}
        width={scale.width}
        height={Math.max(0, height)}
        style={{ marginTop: top * rowHeight }}
      >
        {rowsEnd < height && <Backdrop scale={scale} ticks={ticks} top={rowsEnd} height={height - rowsEnd} />}
        <clipPath id={CLIP}>
          <path d={aroundBars(scene, shown.slice(top, top + count), height)} clipRule="evenodd" />
        </clipPath>
        <g clipPath={`url(#${CLIP})`}>
          <Verticals scene={scene} height={height} />
          {byRow && (
            <ArrowLines
              scene={scene}
              arrows={arrowsTouching(byRow, top, top + count)}
              top={top}
              count={count}
              onOpen={onOpen}
            />
          )}
        </g>
      </svg>
    </div>,
    host,
  );
});
