import type { ReactElement } from 'react';
import { splitAtMatches } from '../../src/core/outline/find-rows';
import styles from './cells.module.css';

export interface Marking {
  pattern: RegExp | undefined;
  isCurrent: boolean;
}

/** Text with what Find looks for marked in it. */
export function Marked({ text, pattern, isCurrent }: Marking & { text: string }): ReactElement {
  const pieces = pattern ? splitAtMatches(text, pattern) : [text];
  const mark = (piece: string, at: number): ReactElement => (
    <mark key={at} className={styles.match} data-current={isCurrent}>
      {piece}
    </mark>
  );
  return <>{pieces.map((piece, at) => (at % 2 === 0 ? piece : mark(piece, at)))}</>;
}
