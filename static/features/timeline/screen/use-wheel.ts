import { type RefObject, useEffect } from 'react';
import { useLatest } from '../../../ui/use-latest';

/** A pinch sends many small steps, and there are only five zooms. */
const ZOOM_EVERY_MS = 250;
const LINE = 16;

interface Handlers {
  panBy: (pixels: number) => void;
  zoom: (step: 'in' | 'out', x: number) => void;
}

/** Over the timeline, a sideways scroll moves through time, and with Ctrl the wheel zooms. */
export function useWheel(
  frame: RefObject<HTMLElement>,
  header: HTMLElement | null,
  handlers: Handlers,
): void {
  const latest = useLatest(handlers);
  useEffect(() => {
    const grid = frame.current?.parentElement;
    if (!grid || !header) return undefined;
    let zoomedAt = -Infinity;
    const onWheel = (event: WheelEvent): void => {
      const { deltaX, deltaY, shiftKey, timeStamp } = event;
      const isZoom = event.ctrlKey || event.metaKey;
      if (!isZoom && !shiftKey && Math.abs(deltaX) <= Math.abs(deltaY)) return;
      const x = event.clientX - header.getBoundingClientRect().left;
      if (x < 0) return;
      event.preventDefault();
      event.stopPropagation();
      if (!isZoom) latest.current.panBy((deltaX || deltaY) * (event.deltaMode === 0 ? 1 : LINE));
      else if (timeStamp - zoomedAt > ZOOM_EVERY_MS) {
        zoomedAt = timeStamp;
        latest.current.zoom(deltaY < 0 ? 'in' : 'out', x);
      }
    };
    grid.addEventListener('wheel', onWheel, { passive: false, capture: true });
    return () => grid.removeEventListener('wheel', onWheel, true);
  }, [frame, header, latest]);
}
