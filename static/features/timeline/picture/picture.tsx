import type { ReactElement } from 'react';
import type { OutlineNode } from '../../../../src/core/outline/nodes';
import { textOf } from '../../../../src/core/outline/titles';
import type { Bar } from '../../../../src/core/schedule/days';
import { counted } from '../../../ui/counted';
import { ArrowLines } from '../drawing/arrow-lines';
import { Axis, axisHeightOf, Verticals } from '../drawing/axis';
import { Backdrop } from '../drawing/backdrop';
import drawing from '../drawing/drawing.module.css';
import { Lane } from '../drawing/lane';
import { shortened, textWidth } from '../drawing/text-width';
import { arrowsByRow, arrowsTouching } from '../layout/arrows';
import { fitted, within } from '../layout/scale';
import type { Indexed, Scene } from '../layout/scene';
import { ticksOf } from '../layout/ticks';
import { dateText } from '../layout/words';
import styles from './picture.module.css';

/** At twice the size, many more would pass the tallest canvas that browsers make. */
export const MOST_ROWS = 200;

/** A slide of 16 by 9. */
const [WIDTH, HEIGHT] = [1280, 720];
const [MARGIN, TITLE, NAMES, INDENT, FOOT] = [24, 52, 340, 14, 32];
const [LOWEST_ROW, TALLEST_ROW] = [24, 40];
const MOST_ARROWS = 2_000;
/** Bold text is wider than it is measured. */
const BOLD = 1.08;

interface Props {
  title: string;
  scene: Scene;
  planned: Indexed;
  /** The rows on show, of which the picture is to have `count` from `first`. */
  shown: readonly OutlineNode[];
  first: number;
  count: number;
  dates: Bar;
}

function Name({ scene, node, y }: { scene: Scene; node: OutlineNode; y: number }): ReactElement {
  const { key, title = '' } = textOf(node.row, scene.cells.issues);
  const x = MARGIN + Math.min(node.depth * INDENT, NAMES / 2);
  const titleAt = key ? Math.round(x + textWidth(key) + 6) : x;
  return (
    <>
      {key && (
        <text className={styles.key} x={x} y={y}>
          {key}
        </text>
      )}
      <text className={node.children.length > 0 ? styles.parent : styles.name} x={titleAt} y={y}>
        {shortened(title, (MARGIN + NAMES - 8 - titleAt) / BOLD)}
      </text>
    </>
  );
}

/** Bars that run over an edge are covered and not clipped, which asks less of the program that shows the SVG. */
export function Picture({
  title,
  scene: onScreen,
  planned,
  shown,
  first,
  count,
  dates,
}: Props): ReactElement {
  const rows = shown.slice(first, first + Math.min(count, MOST_ROWS));
  const [left, right, top] = [MARGIN + NAMES, WIDTH - MARGIN, TITLE + axisHeightOf(onScreen.landmarks)];
  const rowHeight = 2 * Math.floor(within((HEIGHT - top - FOOT) / rows.length, LOWEST_ROW, TALLEST_ROW) / 2);
  const scale = fitted(dates, right - left);
  const scene = {
    ...onScreen,
    scale,
    rowHeight,
    ticks: ticksOf(scale, planned.plan.calendar),
    chain: undefined,
  };
  const bottom = top + rows.length * rowHeight;
  const height = Math.max(HEIGHT, bottom + FOOT);
  const arrows = arrowsTouching(
    arrowsByRow(scene.cells.outline.nodes, shown, planned),
    first,
    first + rows.length - 1,
    MOST_ARROWS,
  );
  const paper = (x: number, y: number, width: number, height: number): ReactElement => (
    <rect className={styles.paper} {...{ x, y, width, height }} />
  );
  const rules = [...rows.keys(), rows.length].map(
    (at) => `M${MARGIN} ${top + at * rowHeight + 0.5}H${right}`,
  );
  const notes = [
    `As of ${dateText(scene.today)}`,
    scene.marksCritical && 'The critical path is outlined in red',
    count > rows.length && `${counted(count - rows.length, 'more row')} not shown`,
  ];
  return (
    <svg className={drawing.canvas} width={WIDTH} height={height} viewBox={`0 0 ${WIDTH} ${height}`}>
      {paper(0, 0, WIDTH, height)}
      <path className={styles.rules} d={rules.join('')} />
      <g transform={`translate(${left} ${top})`}>
        <Backdrop scale={scale} ticks={scene.ticks} height={bottom - top} />
        <Verticals scene={scene} height={bottom - top} />
        <ArrowLines scene={scene} arrows={arrows} top={first} count={rows.length} />
        {rows.map((node, at) => (
          <g key={node.id} transform={`translate(0 ${at * rowHeight})`}>
            <Lane scene={scene} node={node} />
          </g>
        ))}
      </g>
      {paper(0, 0, WIDTH, top)}
      <g transform={`translate(${left} ${TITLE})`}>
        <Axis scene={scene} />
      </g>
      {paper(0, 0, left, bottom + 1)}
      {paper(right, 0, MARGIN, bottom)}
      {paper(0, bottom + 1, WIDTH, height - bottom - 1)}
      <path
        className={styles.rules}
        d={`M${left + 0.5} ${TITLE}V${bottom}${rules.join('').replaceAll(`H${right}`, `H${left}`)}`}
      />
      <text className={styles.title} x={MARGIN} y={36}>
        {shortened(title, (right - MARGIN) / 2)}
      </text>
      {rows.map((node, at) => (
        <Name key={node.id} scene={scene} node={node} y={top + (at + 0.5) * rowHeight + 4} />
      ))}
      <text className={styles.key} x={MARGIN} y={bottom + 20}>
        {notes.filter(Boolean).join(' · ')}
      </text>
    </svg>
  );
}
