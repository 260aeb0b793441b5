import { useMemo, useRef, useState } from 'react';
import type { Bar, Day } from '../../../../src/core/schedule/days';
import { useLatest } from '../../../ui/use-latest';
import { dayAt, fitted, PER_DAY, type Scale, within, type Zoom } from '../layout/scale';

/** 0001-01-01 and 9999-12-31. */
const [FIRST_DAY, LAST_DAY] = [-719_162, 2_932_896];
/** How far across the screen a day stands when it is gone to. */
const LEAD = 0.3;

interface Wanted {
  viewId: string;
  zoom: Zoom;
  width: number;
  extent: Bar | undefined;
  today: Day;
}

interface Position extends Pick<Wanted, 'viewId' | 'zoom'> {
  knewExtent: boolean;
  /** What was fitted. The scale does not follow the bars, which would slide away under a drag. */
  fit?: Bar;
  /** Absent while it is as fitted. */
  left?: number;
}

export interface Camera {
  panBy: (pixels: number) => void;
  goTo: (day: number) => void;
  /** Brings a bar on screen: whole if it fits, and otherwise its start. */
  show: (bar: Bar) => void;
  refit: () => void;
  /** The next change of zoom keeps the day at this place where it is. */
  holdAt: (x: number) => void;
}

function scaleOf({ zoom, fit, left }: Position, width: number): Scale {
  const scale = fit
    ? fitted(fit, width)
    : { perDay: PER_DAY[zoom === 'fit' ? 'months' : zoom], width, left: 0 };
  return { ...scale, left: within(left ?? scale.left, FIRST_DAY, LAST_DAY) };
}

/** On today, or as near to it as shows some of the plan. */
function opening({ viewId, zoom, width, extent, today }: Wanted): Position {
  const position = { viewId, zoom, knewExtent: extent !== undefined };
  if (zoom === 'fit' && extent) return { ...position, fit: extent };
  const days = width / scaleOf(position, width).perDay;
  const day = extent ? within(today, extent.start, Math.max(extent.start, extent.end - LEAD * days)) : today;
  const showsToday = today >= day - LEAD * days && today < day + (1 - LEAD) * days;
  return { ...position, left: (showsToday && today < day ? today : day) - LEAD * days };
}

function zoomed(before: Position, wanted: Wanted, heldAt: number | undefined): Position {
  const { zoom, width, today } = wanted;
  if (zoom === 'fit') return opening(wanted);
  const old = scaleOf(before, width);
  const todayAt = (today + 0.5 - old.left) * old.perDay;
  const x = heldAt ?? (todayAt >= 0 && todayAt <= width ? todayAt : width / 2);
  return { ...before, zoom, fit: undefined, left: dayAt(old, x) - x / PER_DAY[zoom] };
}

/** Which days are on screen. The zoom belongs to the view, and the position only to this page. */
export function useCamera(wanted: Wanted): [Scale, Camera] {
  const { viewId, zoom, width, extent } = wanted;
  const heldAt = useRef<number>();
  const [kept, setPosition] = useState(() => opening(wanted));
  let position = kept;
  if (kept.viewId !== viewId || (extent && !kept.knewExtent)) position = opening(wanted);
  else if (kept.zoom !== zoom) {
    position = zoomed(kept, wanted, heldAt.current);
    heldAt.current = undefined;
  }
  if (position !== kept) setPosition(position);

  const latest = useLatest(wanted);
  const camera = useMemo((): Camera => {
    const move = (leftOf: (scale: Scale, days: number) => number): void =>
      setPosition((now) => {
        const scale = scaleOf(now, latest.current.width);
        return { ...now, left: leftOf(scale, scale.width / scale.perDay) };
      });
    return {
      panBy: (pixels) => move(({ left, perDay }) => left + pixels / perDay),
      goTo: (day) => move((_, days) => day - LEAD * days),
      show: ({ start, end }) =>
        move(({ left }, days) => {
          if (start >= left && end + 1 <= left + days) return left;
          return start - within((days - (end + 1 - start)) / 2, 0.05 * days, LEAD * days);
        }),
      refit: () => setPosition(opening(latest.current)),
      holdAt: (x) => (heldAt.current = x),
    };
  }, [latest]);
  return [useMemo(() => scaleOf(position, width), [position, width]), camera];
}
