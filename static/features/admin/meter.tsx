import type { ReactElement } from 'react';
import styles from './health.module.css';

interface Props {
  label: string;
  value: number;
  max: number;
  /** The value in words. */
  text: string;
  /** From here on the bar takes the warning colour. */
  warnAt: number;
  /** Draws a line at `warnAt`. */
  marked?: boolean;
}

export function Meter({ label, value, max, text, warnAt, marked = false }: Props): ReactElement {
  const share = (part: number): string => `${Math.min(100, (100 * part) / max)}%`;
  return (
    <>
      <div className={styles.figure}>{text}</div>
      <div
        role="meter"
        aria-label={label}
        aria-valuemin={0}
        aria-valuemax={max}
        aria-valuenow={Math.min(value, max)}
        aria-valuetext={text}
        className={styles.meter}
      >
        <div className={styles.fill} data-high={value >= warnAt} style={{ width: share(value) }} />
        {marked && <div className={styles.line} style={{ left: share(warnAt) }} />}
      </div>
    </>
  );
}
