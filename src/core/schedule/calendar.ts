import { type Bar, type Day, toDay } from './days';

export interface CalendarSettings {
  /** 1 is Monday and 7 Sunday. At least one. */
  weekdays: readonly number[];
  holidays: readonly string[];
}

export const STANDARD_CALENDAR = { weekdays: [1, 2, 3, 4, 5], holidays: [] };

/** A bar as boundaries between working days: one that covers a single day has `finish` = `start` + 1. */
export interface Stretch {
  start: number;
  finish: number;
}

export interface Calendar {
  isWorking: (day: Day) => boolean;
  /** The boundary just before a day. The difference of two is a count of working days. */
  boundaryOf: (day: Day) => number;
  /** The working day just after a boundary. */
  dayAt: (boundary: number) => Day;
  /** The working days inside a bar, or the next one if it has none. */
  stretchOf: (bar: Bar) => Stretch;
  barOf: (stretch: Stretch) => Bar;
}

/** 1970-01-05. */
const A_MONDAY = 4;

function countBelow(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? Infinity) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

const ascending = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** No answer walks over days, so a bar of a thousand years costs what one of a week does. */
export function calendarOf({ weekdays, holidays }: CalendarSettings): Calendar {
  const offsets = ascending(weekdays.map((weekday) => weekday - 1));
  const weekdaysBefore = (day: Day): number => {
    const week = Math.floor((day - A_MONDAY) / 7);
    return week * offsets.length + countBelow(offsets, day - A_MONDAY - 7 * week);
  };
  const daysOff = ascending(holidays.flatMap((date) => toDay(date) ?? [])).filter(
    (day) => weekdaysBefore(day + 1) > weekdaysBefore(day),
  );
  const boundaryOf = (day: Day): number => weekdaysBefore(day) - countBelow(daysOff, day);
  const boundariesOff = daysOff.map(boundaryOf);
  const dayAt = (boundary: number): Day => {
    const count = boundary + countBelow(boundariesOff, boundary + 1);
    const week = Math.floor(count / offsets.length);
    return A_MONDAY + 7 * week + (offsets[count - week * offsets.length] ?? 0);
  };
  return {
    isWorking: (day) => boundaryOf(day + 1) > boundaryOf(day),
    boundaryOf,
    dayAt,
    stretchOf: (bar) => {
      const start = boundaryOf(bar.start);
      return { start, finish: Math.max(start + 1, boundaryOf(bar.end + 1)) };
    },
    barOf: ({ start, finish }) => ({ start: dayAt(start), end: dayAt(finish - 1) }),
  };
}
