import { type RefObject, useLayoutEffect, useState } from 'react';
import type { ViewConfig } from '../../../../src/contract/views';
import type { FieldLookup } from '../../../../src/core/views/view-fields';
import { columnDefs } from '../../../grid/column-defs';
import { SIDEWAYS_SCROLL_BAR } from '../../../grid/grid-elements';

/** The grid unpins columns that leave the scrolling ones no room, so the timeline gives way first. */
const FOR_SCROLLING = 80;
const NARROWEST = 120;

interface Room {
  /** The grid's width. */
  whole: number;
  /** From the timeline's right edge to the grid's: a border and a scroll bar. */
  right: number;
  /** The height of the columns' own scroll bar. */
  bottom: number;
}

export function useRoom(frame: RefObject<HTMLElement>, header: HTMLElement | null): Room {
  const [room, setRoom] = useState<Room>({ whole: 0, right: 0, bottom: 0 });
  useLayoutEffect(() => {
    const scrollBar = frame.current?.parentElement?.querySelector(SIDEWAYS_SCROLL_BAR);
    const measure = (): void => {
      const box = frame.current?.getBoundingClientRect();
      if (box)
        setRoom({
          whole: box.width,
          right: box.right - (header?.getBoundingClientRect().right ?? box.right),
          bottom: scrollBar?.clientHeight ?? 0,
        });
    };
    measure();
    const observer = new ResizeObserver(measure);
    for (const element of [frame.current, header, scrollBar]) if (element) observer.observe(element);
    return () => observer.disconnect();
  }, [frame, header]);
  return room;
}

export function widthOf(
  share: number,
  whole: number,
  { columns }: ViewConfig,
  fieldById: FieldLookup,
): number {
  const pinned = columnDefs(columns, fieldById).reduce(
    (sum, { pinned, width = 0 }) => sum + (pinned ? width : 0),
    0,
  );
  return Math.round(Math.max(NARROWEST, Math.min((share * whole) / 100, whole - pinned - FOR_SCROLLING)));
}
