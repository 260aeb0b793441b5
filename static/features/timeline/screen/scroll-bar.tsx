import type { ReactElement } from 'react';
import type { Bar } from '../../../../src/core/schedule/days';
import { dragToPan } from '../changing/drag-bars';
import { dayAt, type Scale } from '../layout/scale';
import styles from './screen.module.css';

const SHORTEST_THUMB = 32;

interface Props {
  scale: Scale;
  extent: Bar;
  bottom: number;
  panBy: (pixels: number) => void;
}

/** Time has no ends, so the track stands for the plan and whatever else is on screen. Keys do the same as it does. */
export function ScrollBar({ scale, extent, bottom, panBy }: Props): ReactElement | null {
  const { left, perDay, width } = scale;
  const before = Math.max(0, left - extent.start) * perDay;
  const hidden = before + Math.max(0, extent.end + 1 - dayAt(scale, width)) * perDay;
  if (hidden < 1) return null;
  const length = Math.max(SHORTEST_THUMB, (width * width) / (width + hidden));
  const gain = hidden / (width - length);
  return (
    <div
      className={styles.thumb}
      style={{ left: before / gain, width: length, bottom }}
      onMouseDown={(press) => {
        press.preventDefault();
        dragToPan(panBy, press, gain);
      }}
    />
  );
}
