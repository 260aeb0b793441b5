import { type KeyboardEvent, type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import styles from './editing.module.css';

const MARGIN = 8;

interface Props {
  label: string;
  /** Selects the cell that it floats by. */
  anchor: string;
  onCancel: () => void;
  children: ReactNode;
}

/** Beneath the cell, or above it where there is no room, and always on the screen. */
function place(panel: HTMLElement, cell: DOMRect): void {
  const { offsetWidth: width, offsetHeight: height } = panel;
  const within = (at: number, room: number): string => `${Math.max(MARGIN, Math.min(at, room - MARGIN))}px`;
  const top = cell.bottom + height + MARGIN > window.innerHeight ? cell.top - height : cell.bottom;
  panel.style.left = within(cell.left, window.innerWidth - width);
  panel.style.top = within(top, window.innerHeight - height);
}

/** Floats by a cell, not in it: the grid reuses its cells, and would take what was typed with them. */
export function CellPanel({ label, anchor, onCancel, children }: Props): ReactElement {
  const panel = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    let frame = 0;
    const follow = (): void => {
      const cell = document.querySelector(anchor);
      if (cell && panel.current) place(panel.current, cell.getBoundingClientRect());
      frame = requestAnimationFrame(follow);
    };
    follow();
    return () => cancelAnimationFrame(frame);
  }, [anchor]);

  useLayoutEffect(() => {
    if (!panel.current?.contains(document.activeElement)) panel.current?.focus();
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') onCancel();
    if (event.key !== 'Tab') return;
    const stops = [
      ...event.currentTarget.querySelectorAll<HTMLElement>('input:not([tabindex="-1"]), textarea, button'),
    ];
    const [leaving, next] = event.shiftKey ? [stops[0], stops.at(-1)] : [stops.at(-1), stops[0]];
    if (event.target !== leaving) return;
    event.preventDefault();
    next?.focus();
  };

  return (
    <div
      ref={panel}
      role="dialog"
      aria-label={label}
      tabIndex={-1}
      className={styles.panel}
      onKeyDown={onKeyDown}
    >
      {children}
    </div>
  );
}
