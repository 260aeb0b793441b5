import type { ReactElement } from 'react';
import type { OutlineNode } from '../../../../src/core/outline/nodes';
import { issueOf } from '../../../../src/core/outline/titles';
import type { Bar } from '../../../../src/core/schedule/days';
import { edgesOf } from '../layout/scale';
import { barAt, barHeightOf, isMarkedCritical, type Scene, taskAt } from '../layout/scene';
import { dayText } from '../layout/ticks';
import { progressAt } from '../layout/words';
import styles from './drawing.module.css';
import { BESIDE, labelOf } from './label';

const SPAN_HEIGHT = 6;
/** A narrower bar would hardly show in a light colour. */
const THIN = 8;

export const shortDate = (day: number): string => dayText(day, { month: 'short', day: 'numeric' });

interface Props {
  scene: Scene;
  node: OutlineNode;
}

function statusOf({ scene, node }: Props): string {
  const status = issueOf(node.row, scene.cells.issues)?.fields.status;
  return (typeof status === 'object' && !Array.isArray(status) && status.category) || 'new';
}

function DraftDates({ scene: { scale, rowHeight }, bar }: { scene: Scene; bar: Bar }): ReactElement {
  const [left, right] = edgesOf(scale, bar);
  return (
    <g className={styles.draftDates}>
      <text x={left - BESIDE} y={rowHeight / 2 + 4} textAnchor="end">
        {shortDate(bar.start)}
      </text>
      <text x={right + BESIDE} y={rowHeight / 2 + 4}>
        {shortDate(bar.end)}
      </text>
    </g>
  );
}

/** A row's bar, with its baseline, overrun, ghost and label. */
export function Lane({ scene, node }: Props): ReactElement {
  const { scale, rowHeight, chain } = scene;
  const [bar, task] = [barAt(scene, node), taskAt(scene, node)];
  const id = task?.id ?? '';
  const [baseline, ghost, isDrafted] = [scene.baseline?.get(id), scene.ghosts?.get(id), scene.draft?.has(id)];
  const barHeight = barHeightOf(scene);
  const box = (
    dates: Bar,
    height = barHeight,
    y = (rowHeight - height) / 2,
  ): Record<'x' | 'y' | 'width' | 'height' | 'rx', number> => {
    const [left, right] = edgesOf(scale, dates);
    return {
      x: left + 0.5,
      y: y + 0.5,
      width: right - left - 1,
      height: height - 1,
      rx: Math.min(4, height / 2),
    };
  };
  const under = baseline && (
    <rect className={styles.baseline} {...box(baseline, 4, (rowHeight + barHeight) / 2 + 1)} data-baseline />
  );
  if (!bar) return <g>{under}</g>;

  const height = bar.isSpan ? SPAN_HEIGHT : barHeight;
  const whole = box(bar, height);
  const done = progressAt(scene, node) ?? Number(task?.done === true);
  const doneUntil = bar.start - 1 + done * (bar.end + 1 - bar.start);
  const label = isDrafted ? undefined : labelOf(scene, node, bar);
  const isSprint = !isDrafted && task?.dates?.sprintId !== undefined;
  return (
    <g
      className={styles.lane}
      data-bar={bar.isSpan ? 'span' : isSprint ? 'sprint' : 'own'}
      data-status={statusOf({ scene, node })}
      data-thin={whole.width < THIN || undefined}
      data-critical={isMarkedCritical(scene, id) || undefined}
      data-driving={chain?.taskIds.has(id) || undefined}
    >
      {under}
      {bar.overrun && <rect className={styles.overrun} {...box(bar.overrun, SPAN_HEIGHT + 2)} data-overrun />}
      <rect className={styles.bar} {...whole} />
      {done > 0 && <rect className={styles.done} {...box({ start: bar.start, end: doneUntil }, height)} />}
      <rect className={styles.outline} {...whole} data-outline />
      {bar.isSpan && (
        <path
          className={styles.spanEnds}
          d={`M${whole.x - 0.5} ${whole.y - 0.5}v11l6 -6v-5ZM${whole.x + whole.width + 0.5} ${whole.y - 0.5}v11l-6 -6v-5Z`}
        />
      )}
      {ghost && <rect className={styles.ghost} {...box(ghost)} data-ghost />}
      {isDrafted && <DraftDates scene={scene} bar={bar} />}
      {label && (
        <text className={label.isInside ? styles.inside : styles.beside} x={label.left} y={rowHeight / 2 + 4}>
          {label.text}
        </text>
      )}
    </g>
  );
}
