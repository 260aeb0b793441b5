import { DAY } from '../../../../src/contract/time';
import type { Calendar } from '../../../../src/core/schedule/calendar';
import type { Bar, Day } from '../../../../src/core/schedule/days';
import { locale } from '../../../ui/numbers';
import { dayAt, type Scale } from './scale';

export interface Period extends Bar {
  name: string;
}

/** The two lines of the time axis, and the days off where a day is wide enough to shade. */
export interface Ticks {
  major: Period[];
  minor: Period[];
  daysOff: Bar[];
}

const LEAST_PER_DAY = { days: 18, weeks: 3.2, months: 0.9, quarters: 0.28 };
const LEAST_YEAR_WIDTH = 44;
const A_MONDAY = 4;

const formats = new Map<string, Intl.DateTimeFormat>();

/** In the person's language, by the Gregorian calendar that the periods follow. */
export function dayText(day: Day, options: Intl.DateTimeFormatOptions): string {
  const key = JSON.stringify(options);
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat(locale(), { ...options, calendar: 'gregory', timeZone: 'UTC' });
  formats.set(key, format);
  return format.format(day * DAY);
}

const dateOf = (day: Day): Date => new Date(day * DAY);
const firstOfMonth = (month: number): Day => new Date(0).setUTCFullYear(0, month, 1) / DAY;

function byDays({ start, end }: Bar, length: number): Period[] {
  const periods: Period[] = [];
  for (let day = A_MONDAY + length * Math.floor((start - A_MONDAY) / length); day <= end; day += length)
    periods.push({ start: day, end: day + length - 1, name: String(dateOf(day).getUTCDate()) });
  return periods;
}

function byMonths({ start, end }: Bar, length: number, nameOf: (day: Day) => string): Period[] {
  const periods: Period[] = [];
  const first = 12 * dateOf(start).getUTCFullYear() + dateOf(start).getUTCMonth();
  for (let month = length * Math.floor(first / length); firstOfMonth(month) <= end; month += length) {
    const day = firstOfMonth(month);
    periods.push({ start: day, end: firstOfMonth(month + length) - 1, name: nameOf(day) });
  }
  return periods;
}

const year = (day: Day): string => String(dateOf(day).getUTCFullYear());
const quarter = (day: Day): string => `Q${Math.floor(dateOf(day).getUTCMonth() / 3) + 1}`;

function daysOffIn({ start, end }: Bar, calendar: Calendar): Bar[] {
  const runs: Bar[] = [];
  for (let day = start; day <= end; day++) {
    if (calendar.isWorking(day)) continue;
    const last = runs.at(-1);
    if (last?.end === day - 1) last.end = day;
    else runs.push({ start: day, end: day });
  }
  return runs;
}

export function ticksOf(scale: Scale, calendar: Calendar | undefined): Ticks {
  const { perDay } = scale;
  const seen = { start: Math.floor(scale.left), end: Math.floor(dayAt(scale, scale.width)) };
  if (perDay >= LEAST_PER_DAY.weeks) {
    return {
      major: byMonths(seen, 1, (day) => dayText(day, { month: 'short', year: 'numeric' })),
      minor: byDays(seen, perDay >= LEAST_PER_DAY.days ? 1 : 7),
      daysOff: calendar ? daysOffIn(seen, calendar) : [],
    };
  }
  if (perDay >= LEAST_PER_DAY.months) {
    return {
      major: byMonths(seen, 3, (day) => `${quarter(day)} ${year(day)}`),
      minor: byMonths(seen, 1, (day) => dayText(day, { month: 'short' })),
      daysOff: [],
    };
  }
  return {
    major: byMonths(seen, 12 * Math.ceil(LEAST_YEAR_WIDTH / (365 * perDay)), year),
    minor: perDay >= LEAST_PER_DAY.quarters ? byMonths(seen, 3, quarter) : [],
    daysOff: [],
  };
}
