import type { Point } from '../../grid/grid-model';

/** How far the pointer must go before a press becomes a drag. */
const SLACK = 5;

interface Listeners {
  /** On every frame of the drag, since rows scroll under a still pointer. */
  onFrame: (at: Point, elapsedMs: number) => void;
  /** With the place where the button was let go; without if the drag was called off. */
  onEnd: (at?: Point) => void;
}

/** Follows the mouse from a press until it is let go. Escape calls the drag off, as does the function returned. */
export function followDrag(start: Point, { onFrame, onEnd }: Listeners): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let at = start;
  let frame: number | undefined;
  let over = false;

  const draw = (last: number) => (now: number) => {
    frame = requestAnimationFrame(draw(now));
    onFrame(at, Math.max(0, now - last));
  };
  const end = (dropAt?: Point): void => {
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
    at = { x: event.clientX, y: event.clientY };
    if (!over && frame === undefined && Math.hypot(at.x - start.x, at.y - start.y) > SLACK) {
      frame = requestAnimationFrame(draw(performance.now()));
    }
  };
  const onUp = (): void => {
    end(at);
    // The click that ends a drag comes next, and must not select.
    setTimeout(stop);
  };
  const swallow = (event: Event): void => {
    if (frame === undefined || (over && event.type === 'keydown')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event instanceof KeyboardEvent && event.key === 'Escape') end();
  };

  window.addEventListener('mousemove', onMove, options);
  window.addEventListener('mouseup', onUp, options);
  window.addEventListener('keydown', swallow, options);
  window.addEventListener('click', swallow, options);
  return stop;
}
