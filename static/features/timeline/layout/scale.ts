import type { TimelineConfig } from '../../../../src/contract/views';
import type { Bar } from '../../../../src/core/schedule/days';

export type Zoom = NonNullable<TimelineConfig['zoom']>;

/** Pixels for a day, from the closest zoom to the widest. */
export const PER_DAY = { days: 32, weeks: 14, months: 4.5, quarters: 1.6, years: 0.5 };

/** The stretch of time on screen. `left` is the day at its left edge, with the part of it that has passed. */
export interface Scale {
  left: number;
  perDay: number;
  width: number;
}

/** Far enough outside to hide a bar's corners and an arrow's bends. Browsers misdraw shapes millions of pixels wide. */
const OFF_SCREEN = 40;
/** Leaves room for the arrows around a fitted plan. */
const FIT_MARGIN = 28;

export const within = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** Where a day begins. */
export const xOf = ({ left, perDay, width }: Scale, day: number): number =>
  Math.round(within((day - left) * perDay, -OFF_SCREEN, width + OFF_SCREEN));

export const dayAt = ({ left, perDay }: Scale, x: number): number => left + x / perDay;

const THINNEST = 4;

export function edgesOf(scale: Scale, { start, end }: Bar): [left: number, right: number] {
  const left = xOf(scale, start);
  return [left, Math.max(xOf(scale, end + 1), left + THINNEST)];
}

export function fitted({ start, end }: Bar, width: number): Scale {
  const perDay = Math.min(PER_DAY.days, Math.max(1, width - 2 * FIT_MARGIN) / (end + 1 - start));
  return { perDay, width, left: (start + end + 1 - width / perDay) / 2 };
}

/** The named zoom that is next closer or wider than a scale, which may be a fitted one. */
export function nextZoom({ perDay }: Scale, step: 'in' | 'out'): Zoom | undefined {
  const zooms = Object.keys(PER_DAY) as (keyof typeof PER_DAY)[];
  return step === 'in'
    ? zooms.findLast((zoom) => PER_DAY[zoom] > perDay)
    : zooms.find((zoom) => PER_DAY[zoom] < perDay);
}
