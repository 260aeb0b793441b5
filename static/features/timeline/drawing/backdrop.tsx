import { memo } from 'react';
import { edgesOf, xOf } from '../layout/scale';
import type { Scene } from '../layout/scene';
import styles from './drawing.module.css';

interface Props extends Pick<Scene, 'scale' | 'ticks'> {
  top?: number;
  height: number;
}

/** What lies behind the bars: days off, and a line where each period starts. */
export const Backdrop = memo(({ scale, ticks, top = 0, height }: Props) => {
  const band = (left: number, right: number): string => `M${left} ${top}H${right}v${height}H${left}Z`;
  // Shaded days off mark the weeks well enough.
  const periods = ticks.daysOff.length > 0 || ticks.minor.length === 0 ? ticks.major : ticks.minor;
  const lines = periods.map(({ start }) => xOf(scale, start)).map((x) => band(x, x + 1));
  return (
    <>
      <path
        className={styles.daysOff}
        d={ticks.daysOff.map((run) => band(...edgesOf(scale, run))).join('')}
      />
      <path className={styles.rule} d={lines.join('')} />
    </>
  );
});
