import { memo, type MouseEvent, type ReactElement } from 'react';
import type { OutlineNode } from '../../../../src/core/outline/nodes';
import type { Bar } from '../../../../src/core/schedule/days';
import type { RowBar } from '../../../../src/core/schedule/spans';
import { Backdrop } from '../drawing/backdrop';
import drawing from '../drawing/drawing.module.css';
import { Lane, shortDate } from '../drawing/lane';
import { dayAt, edgesOf } from '../layout/scale';
import { barAt, barHeightOf, type Scene, taskAt } from '../layout/scene';
import { dayText } from '../layout/ticks';
import { laneText } from '../layout/words';
import styles from './screen.module.css';

/** What every lane is drawn from. */
export interface Stage {
  scene: Scene;
  canMove: boolean;
  canLink: boolean;
  onPress: (event: MouseEvent, node: OutlineNode) => void;
  onPointer: (bar: Bar) => void;
}

interface Props extends Stage {
  node: OutlineNode;
}

/** Reaches a little outside the bar, so that a short one can still be held by its middle. */
const GRIP = { inside: 5, outside: 3 };
const DOT_APART = 9;
export const POINTER_WIDTH = 76;
/** A pointer to a bar further off than this gives its year and not its day. */
const FAR_DAYS = 180;

function Grips({ scene, node, bar, canMove, canLink }: Props & { bar: RowBar }): ReactElement {
  const [left, right] = edgesOf(scene.scale, bar);
  const [height, middle] = [barHeightOf(scene), scene.rowHeight / 2];
  const band = { y: middle - height / 2, height };
  const inside = Math.min(GRIP.inside, (right - left) / 4);
  const width = inside + GRIP.outside;
  return (
    <g className={styles.grips}>
      <rect x={left} width={right - left} {...band} data-grip={canMove ? 'whole' : undefined} />
      {canMove && !bar.isSpan && scene.planned?.stored.fields.start !== undefined && (
        <>
          <rect x={left - GRIP.outside} width={width} {...band} data-grip="start" />
          <rect x={right - inside} width={width} {...band} data-grip="end" />
        </>
      )}
      {canLink && node.row.issueId !== undefined && (
        <>
          <circle cx={left - DOT_APART} cy={middle} r={4} data-grip="S" />
          <circle cx={right + DOT_APART} cy={middle} r={4} data-grip="F" />
        </>
      )}
    </g>
  );
}

function Pointer({ scene: { scale, rowHeight }, bar, onPointer }: Props & { bar: Bar }): ReactElement {
  const isBefore = bar.end < scale.left;
  const day = isBefore ? bar.end : bar.start;
  const isFar = Math.abs(day - dayAt(scale, isBefore ? 0 : scale.width)) > FAR_DAYS;
  const [x, way, y] = [isBefore ? 0 : scale.width, isBefore ? 1 : -1, rowHeight / 2];
  return (
    <g className={styles.pointer} data-pointer={isBefore ? 'before' : 'after'} onClick={() => onPointer(bar)}>
      <rect x={isBefore ? 4 : x - POINTER_WIDTH} y={y - 10} width={POINTER_WIDTH - 4} height={20} rx={4} />
      <path d={`M${x + way * 14} ${y - 4}l${-way * 4} 4l${way * 4} 4`} />
      <text x={x + way * 20} y={y + 4} textAnchor={isBefore ? undefined : 'end'}>
        {isFar ? dayText(day, { month: 'short', year: 'numeric' }) : shortDate(day)}
      </text>
    </g>
  );
}

export const LaneCell = memo((props: Props) => {
  const { scene, node, canMove, onPress } = props;
  const { scale, ticks, rowHeight } = scene;
  const [bar, text] = [barAt(scene, node), laneText(scene, node)];
  const edges = bar && edgesOf(scale, bar);
  const isOnScreen = edges && edges[1] > 0 && edges[0] < scale.width;
  const canDraw = canMove && !bar && taskAt(scene, node) !== undefined;
  return (
    <svg
      className={`${drawing.canvas} ${styles.lane}`}
      width={scale.width}
      height={rowHeight}
      role="img"
      aria-label={text}
      data-undated={canDraw || undefined}
      onMouseDown={(event) => onPress(event, node)}
    >
      <Backdrop scale={scale} ticks={ticks} height={rowHeight} />
      <Lane scene={scene} node={node} />
      {bar && (
        <g>
          <title>{text}</title>
          {isOnScreen ? <Grips {...props} bar={bar} /> : <Pointer {...props} bar={bar} />}
        </g>
      )}
      {canDraw && (
        <text className={styles.hint} x={12} y={rowHeight / 2 + 4}>
          Drag to add dates
        </text>
      )}
    </svg>
  );
});
