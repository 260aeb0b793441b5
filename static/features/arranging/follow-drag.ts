import type { Point } from '../../grid/grid-model';

/** How far the pointer must go before a press becomes a drag. */
const SLACK = 5;

export interface Pointer extends Point {
  /** Ctrl or Alt is down. */
  copies?: boolean;
}

interface Listeners {
  /** On every frame of the drag, since rows scroll under a still pointer. */
  onFrame: (at: Pointer, elapsedMs: number) => void;
  /** With the place where the button was let go; without if the drag was called off. */
  onEnd: (at?: Pointer) => void;
}

/** Follows the mouse from a press until it is let go. Escape calls the drag off, as does the function returned. */
export function followDrag(start: Point, { onFrame, onEnd }: Listeners): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let at: Pointer = start;
  let frame: number | undefined;
  let over = false;

  const draw = (last: number) => (now: number) => {
    frame = requestAnimationFrame(draw(now));
    onFrame(at, Math.max(0, now - last));
  };
  const end = (dropAt?: Pointer): void => {
    if (frame !== undefined && !over) {
      cancelAnimationFrame(frame);
      onEnd(dropAt);
    }
    over = true;
  };
  const stop = (): void => {
    end();
    listening.abort();
  };

  const onMove = (event: MouseEvent): void => {
    if (event.buttons === 0) return stop();
    at = { x: event.clientX, y: event.clientY, copies: event.ctrlKey || event.altKey };
    if (!over && frame === undefined && Math.hypot(at.x - start.x, at.y - start.y) > SLACK) {
      frame = requestAnimationFrame(draw(performance.now()));
    }
  };
  const onUp = (): void => {
    end(at);
    // The click that ends a drag comes next, and must not select.
    setTimeout(stop);
  };
  const onKey = ({ ctrlKey, altKey }: KeyboardEvent): void => {
    at = { ...at, copies: ctrlKey || altKey };
  };
  const swallow = (event: Event): void => {
    if (frame === undefined || (over && event.type === 'keydown')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event instanceof KeyboardEvent && event.key === 'Escape') end();
  };

  window.addEventListener('mousemove', onMove, options);
  window.addEventListener('mouseup', onUp, options);
  window.addEventListener('keydown', onKey, options);
  window.addEventListener('keyup', onKey, options);
  window.addEventListener('keydown', swallow, options);
  window.addEventListener('click', swallow, options);
  return stop;
}
