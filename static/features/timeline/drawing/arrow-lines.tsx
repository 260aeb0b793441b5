import type { ReactElement } from 'react';
import type { Dependency } from '../../../../src/contract/plan-terms';
import type { Point } from '../../../grid/grid-model';
import type { Arrow } from '../layout/arrows';
import { headPath, linePath, routeOf } from '../layout/routes';
import { within } from '../layout/scale';
import { barHeightOf, type Indexed, isMarkedCritical, type Scene, type Trouble } from '../layout/scene';
import { dependencyText } from '../layout/words';
import styles from './drawing.module.css';

/** In the order of drawing, so that what matters most lies on top. */
const LOOKS = ['plain', 'critical', 'driving', 'cycle', 'conflict'] as const;

/** Two critical tasks may also be joined by a dependency that has room to spare. */
function isTight({ schedule, plan: { calendar } }: Indexed, { from, to, type, lag }: Dependency): boolean {
  const [before, after] = [from, to].map((id, at) => {
    const earliest = schedule.figuresOf(id)?.earliest;
    return earliest ? calendar.stretchOf(earliest)[type[at] === 'F' ? 'finish' : 'start'] : NaN;
  });
  return (before ?? NaN) + lag >= (after ?? NaN);
}

function lookOf(scene: Scene, planned: Indexed, dependency: Dependency): (typeof LOOKS)[number] {
  const isCritical = isMarkedCritical(scene, dependency.from) && isMarkedCritical(scene, dependency.to);
  return (
    planned.troubles.get(dependency) ??
    (scene.chain?.dependencies.has(dependency)
      ? 'driving'
      : isCritical && isTight(planned, dependency)
        ? 'critical'
        : 'plain')
  );
}

const SIGNS: Record<Trouble, { shape: string; glyph: string }> = {
  conflict: { shape: 'M0 -7L7.5 6H-7.5Z', glyph: 'M0 -2.5V1M0 3.5v.1' },
  cycle: {
    shape: 'M-7 0a7 7 0 1 0 14 0a7 7 0 1 0 -14 0Z',
    glyph: 'M3.2 1A3.3 3.3 0 1 1 2.6 -2M3.2 -3.8V-1.5H1',
  },
};

function Sign({ trouble, at }: { trouble: Trouble; at: Point }): ReactElement {
  return (
    <g transform={`translate(${at.x} ${at.y})`}>
      <path className={styles.sign} d={SIGNS[trouble].shape} />
      <path className={styles.glyph} d={SIGNS[trouble].glyph} />
    </g>
  );
}

interface Props {
  scene: Scene;
  arrows: readonly Arrow[];
  /** The index of the first row that is drawn, and how many are. */
  top: number;
  count: number;
  /** Absent in a picture, and for someone who cannot edit. */
  onOpen?: (dependency: Dependency) => void;
}

export function ArrowLines({ scene, arrows, top, count, onOpen }: Props): ReactElement[] {
  const { planned, rowHeight, scale } = scene;
  if (!planned) return [];
  const clear = barHeightOf(scene) / 2 + 3;
  const looked = arrows.map((arrow) => ({ arrow, look: lookOf(scene, planned, arrow.dependency) }));
  return looked
    .sort((a, b) => LOOKS.indexOf(a.look) - LOOKS.indexOf(b.look))
    .flatMap(({ arrow, look }) => {
      const { dependency, from, to } = arrow;
      const corners = routeOf(scene, arrow, top, count);
      if (!corners || corners.every(({ x }) => x < 0) || corners.every(({ x }) => x > scale.width)) return [];
      const middles = [from, to].map(({ at }) => (at - top + 0.5) * rowHeight);
      // The pointer finds an arrow only between its two bars, whose ends are for dragging.
      const between = corners.map(({ x, y }) => ({
        x,
        y: within(y, Math.min(...middles) + clear, Math.max(...middles) - clear),
      }));
      const last = corners.at(to.isFolded ? -1 : -2) ?? { x: 0 };
      const sign = { x: last.x, y: (to.at - top + Number(to.at < from.at)) * rowHeight };
      return (
        <g
          key={`${dependency.from} ${dependency.to}`}
          className={styles.arrow}
          data-arrow={look}
          data-folded={from.isFolded || to.isFolded || undefined}
          onClick={onOpen && (() => onOpen(dependency))}
        >
          <title>{dependencyText(planned, dependency)}</title>
          <path className={styles.line} d={linePath(corners)} />
          <path className={styles.head} d={headPath(corners)} />
          {onOpen && <path className={styles.reach} d={linePath(between)} />}
          {(look === 'conflict' || look === 'cycle') && <Sign trouble={look} at={sign} />}
        </g>
      );
    });
}
