import type { ReactElement } from 'react';
import type { Thread } from '../changing/workbench';
import styles from './screen.module.css';

export function ThreadLine({ from, to, text }: Thread): ReactElement {
  return (
    <div className={styles.thread} aria-hidden>
      <svg width="100%" height="100%">
        <path d={`M${from.x} ${from.y}L${to.x} ${to.y}`} />
        <circle cx={from.x} cy={from.y} r={3} />
        <circle cx={to.x} cy={to.y} r={text ? 5 : 3} />
      </svg>
      {text && <span style={{ right: Math.max(0, innerWidth - to.x - 120), top: to.y + 16 }}>{text}</span>}
    </div>
  );
}
