import type { Point } from '../../../grid/grid-model';

/** A press that moves less is a click. */
const LEAST_MOVE = 3;
const REPEAT_MS = 30;

interface Following {
  cursor: 'grabbing' | 'resizing' | 'linking';
  onMove: (at: Point, event: MouseEvent) => void;
  /** Called again and again while the button is down, for scrolling at an edge. */
  onHold?: (at: Point) => void;
  /** Not called for a click. Escape cancels. */
  onEnd?: (isCancelled: boolean) => void;
}

/** Follows the mouse from a press until its button comes up. */
export function followMouse(
  press: { clientX: number; clientY: number },
  { cursor, onMove, onHold, onEnd }: Following,
): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const root = document.documentElement;
  let last: MouseEvent | undefined;
  const pointOf = ({ clientX: x, clientY: y }: MouseEvent): Point => ({ x, y });

  const timer = setInterval(() => {
    if (!last || !onHold) return;
    onHold(pointOf(last));
    onMove(pointOf(last), last);
  }, REPEAT_MS);
  const end = (isCancelled: boolean): void => {
    clearInterval(timer);
    listening.abort();
    if (!last) return;
    root.removeAttribute('data-timeline-drag');
    onEnd?.(isCancelled);
    // The click that follows a drag would select one row alone.
    const swallow = (event: Event): void => event.stopPropagation();
    addEventListener('click', swallow, true);
    setTimeout(() => removeEventListener('click', swallow, true));
  };
  const move = (event: MouseEvent): void => {
    if (event.buttons === 0) return end(true);
    if (!last && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < LEAST_MOVE)
      return;
    if (!last) root.setAttribute('data-timeline-drag', cursor);
    last = event;
    onMove(pointOf(event), event);
  };
  const cancel = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    end(true);
  };
  addEventListener('mousemove', move, options);
  addEventListener('mouseup', () => end(false), options);
  addEventListener('keydown', cancel, options);
}
