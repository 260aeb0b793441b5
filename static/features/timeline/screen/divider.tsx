import type { KeyboardEvent, MouseEvent, ReactElement } from 'react';
import { followMouse } from '../changing/follow-mouse';
import { within } from '../layout/scale';
import styles from './screen.module.css';

export const SHARE = { least: 20, usual: 55, most: 80 };
const STEPS: Partial<Record<string, number>> = { ArrowLeft: 5, ArrowRight: -5, Home: 100, End: -100 };

interface Props {
  /** The timeline's part of `whole`, in per cent. */
  share: number;
  whole: number;
  /** While it is dragged, and with nothing when that ends. */
  onDrag: (share: number | undefined) => void;
  onSet: (share: number) => void;
}

export function Divider({ share, whole, onDrag, onSet }: Props): ReactElement {
  const allowed = (wanted: number): number => within(wanted, SHARE.least, SHARE.most);
  const drag = (press: MouseEvent): void => {
    let now = share;
    press.preventDefault();
    followMouse(press, {
      cursor: 'resizing',
      onMove: ({ x }) => onDrag((now = allowed(share + (100 * (press.clientX - x)) / whole))),
      onEnd: (isCancelled) => {
        if (!isCancelled) onSet(Math.round(now));
        onDrag(undefined);
      },
    });
  };
  const step = (event: KeyboardEvent): void => {
    const by = STEPS[event.key];
    if (by === undefined) return;
    event.preventDefault();
    onSet(Math.round(allowed(share + by)));
  };
  return (
    <div
      role="separator"
      tabIndex={0}
      className={styles.divider}
      aria-label="Width of the timeline"
      aria-orientation="vertical"
      aria-valuemin={SHARE.least}
      aria-valuemax={SHARE.most}
      aria-valuenow={Math.round(share)}
      onMouseDown={drag}
      onKeyDown={step}
    />
  );
}
