import type { ReactElement } from 'react';
import { DAY } from '../../../../src/contract/time';
import type { Landmarks, Marker } from '../layout/landmarks';
import { edgesOf, type Scale, xOf } from '../layout/scale';
import type { Scene } from '../layout/scene';
import { datesText, dateText } from '../layout/words';
import styles from './drawing.module.css';
import { shortened, textWidth } from './text-width';

const DATES_HEIGHT = 40;
const LINE_HEIGHT = 17;
const PAD = 6;
/** Markers that are closer than this would cover each other, and are drawn as one. */
const LEAST_APART = 12;

export const axisHeightOf = ({ sprints, markers }: Landmarks): number =>
  DATES_HEIGHT + LINE_HEIGHT * (Number(sprints.length > 0) + Number(markers.length > 0));

const isOnScreen = ({ width }: Scale, x: number): boolean => x >= 0 && x <= width;

interface Cluster {
  x: number;
  /** A milestone, if there is one. */
  first: Marker;
  all: Marker[];
}

function clustersOf({ scale, landmarks }: Scene): Cluster[] {
  const clusters: Cluster[] = [];
  for (const marker of landmarks.markers) {
    const [x, last] = [xOf(scale, marker.day + 0.5), clusters.at(-1)];
    if (!isOnScreen(scale, x)) continue;
    if (!last || x - last.x >= LEAST_APART) clusters.push({ x, first: marker, all: [marker] });
    else if (last.all.push(marker) && marker.kind === 'milestone' && last.first.kind === 'release')
      Object.assign(last, { x, first: marker });
  }
  return clusters;
}

function Markers({ scene, y }: { scene: Scene; y: number }): ReactElement[] {
  return clustersOf(scene).map(({ x, first, all }, at, clusters) => {
    const room = (clusters[at + 1]?.x ?? scene.scale.width + PAD) - x - 3 * PAD;
    return (
      <g key={`${first.day} ${first.name}`} className={styles[first.kind]} data-marker={first.kind}>
        <title>
          {all
            .map(({ kind, name, day }) => `${kind === 'release' ? 'Release ' : ''}${name}, ${dateText(day)}`)
            .join('\n')}
        </title>
        {first.kind === 'milestone' ? (
          <path d={`M${x + 0.5} ${y - 6}l6 6l-6 6l-6 -6Z`} />
        ) : (
          <circle cx={x + 0.5} cy={y} r={4} />
        )}
        <text x={x + 10} y={y + 4}>
          {shortened(all.length > 1 ? `${first.name} +${all.length - 1}` : first.name, room)}
        </text>
      </g>
    );
  });
}

function Sprints({ scene: { scale, landmarks }, y }: { scene: Scene; y: number }): ReactElement[] {
  return landmarks.sprints.flatMap((sprint, at, sprints) => {
    // One often ends on the day that the next starts.
    const end = Math.min(sprint.end, (sprints[at + 1]?.start ?? Infinity) - 1);
    const [left, right] = edgesOf(scale, { start: sprint.start, end });
    if (right < 0 || left > scale.width || right - left < PAD) return [];
    const [from, to] = [Math.max(left, 0), Math.min(right, scale.width)];
    // A sprint's name most often ends in its number.
    const words = sprint.name.split(' ');
    const name = words
      .map((_, skipped) => words.slice(skipped).join(' '))
      .find((text) => textWidth(text) <= to - from - PAD);
    return (
      <g key={at} className={sprint.isActive ? styles.activeSprint : styles.sprint} data-sprint>
        <title>{`${sprint.name}, ${datesText(sprint)}`}</title>
        <rect x={left + 1} y={y - 7} width={right - left - 2} height={14} rx={3} />
        <text x={(from + to) / 2} y={y + 4} textAnchor="middle">
          {name}
        </text>
      </g>
    );
  });
}

export function Axis({ scene }: { scene: Scene }): ReactElement {
  const { scale, ticks, landmarks, today } = scene;
  const height = axisHeightOf(landmarks);
  const todayAt = xOf(scale, today + 0.5);
  // Among months, a day's number would read as nothing.
  const hasDays = ticks.minor.some(({ start, end }) => end - start < 7);
  return (
    <>
      {ticks.major.map((period) => {
        const [left, right] = edgesOf(scale, period);
        const x = Math.max(left, 0) + PAD;
        const fits = x + textWidth(period.name) + PAD <= Math.min(right, scale.width);
        return (
          <g key={period.start}>
            <path className={styles.rule} d={`M${left} 0h1V20h-1Z`} />
            <text className={styles.major} x={x} y={15}>
              {fits && period.name}
            </text>
          </g>
        );
      })}
      {ticks.minor.map(({ start, end, name }) => {
        // A week goes by the day that starts it.
        const x = xOf(scale, end - start === 6 ? start + 0.5 : (start + end + 1) / 2);
        const half = textWidth(name) / 2;
        const isCovered = hasDays && Math.abs(x - todayAt) < 10 + half;
        return (
          !isCovered &&
          isOnScreen(scale, x - half) &&
          isOnScreen(scale, x + half) && (
            <text key={start} className={styles.minor} x={x} y={33} textAnchor="middle">
              {name}
            </text>
          )
        );
      })}
      {landmarks.sprints.length > 0 && <Sprints scene={scene} y={DATES_HEIGHT + 7} />}
      <g className={styles.today} data-today>
        <title>{`Today, ${dateText(today)}`}</title>
        {hasDays ? (
          <>
            <rect x={todayAt - 9.5} y={21} width={20} height={16} rx={8} />
            <text x={todayAt + 0.5} y={33} textAnchor="middle">
              {new Date(today * DAY).getUTCDate()}
            </text>
          </>
        ) : (
          <path d={`M${todayAt - 4} ${height - 6}h9l-4.5 6Z`} />
        )}
      </g>
      <Markers scene={scene} y={height - 10} />
    </>
  );
}

/** Today, the milestones and the releases, as lines down through the rows. */
export function Verticals({ scene, height }: { scene: Scene; height: number }): ReactElement {
  return (
    <>
      {clustersOf(scene).map(({ x, first }) => (
        <path
          key={`${first.day} ${first.name}`}
          className={styles[`${first.kind}Line`]}
          d={`M${x + 0.5} 0V${height}`}
        />
      ))}
      <path className={styles.todayLine} d={`M${xOf(scene.scale, scene.today + 0.5) + 0.5} 0V${height}`} />
    </>
  );
}
