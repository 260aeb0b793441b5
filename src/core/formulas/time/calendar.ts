import { DAY, HOUR, MINUTE } from '../../../contract/time';
import { fail, quoted } from '../values/failure';
import type { Zone } from './zone';

/** Year, month from 1, day, hour, minute and second. Too large a part carries over. */
export function wallOf([
  year = 1970,
  month = 1,
  day = 1,
  hour = 0,
  minute = 0,
  second = 0,
]: readonly number[]): Date {
  const wall = new Date(0);
  wall.setUTCFullYear(year, month - 1, day);
  wall.setUTCHours(hour, minute, second);
  return wall;
}

export const partsOf = (wall: Date): number[] => [
  ...[wall.getUTCFullYear(), wall.getUTCMonth() + 1, wall.getUTCDate()],
  ...[wall.getUTCHours(), wall.getUTCMinutes(), wall.getUTCSeconds()],
];

/** In the order of `partsOf`. */
export const PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second'];

export const daysInMonth = (year: number, month: number): number => wallOf([year, month + 1, 0]).getUTCDate();

/** Monday is 1. */
export const weekday = (wall: Date): number => wall.getUTCDay() || 7;

/** As ISO counts: a week belongs to the year of its Thursday. */
export function weekNumber(wall: Date): number {
  const thursday = new Date(Number(wall) + (4 - weekday(wall)) * DAY);
  return Math.floor((Number(thursday) - Number(wallOf([thursday.getUTCFullYear()]))) / (7 * DAY)) + 1;
}

export function unitOf(text: string, units: readonly string[]): string {
  const unit = text.trim().toLowerCase().replace(/s$/, '');
  return units.includes(unit) ? unit : fail('value', `${quoted(text)} is not one of ${units.join(', ')}.`);
}

/** A day that the month lacks becomes its last. */
function addMonths(wall: Date, months: number): Date {
  const [year = 0, month = 0, day = 0, ...time] = partsOf(wall);
  const moved = wallOf([year, month + months, Math.min(day, daysInMonth(year, month + months)), ...time]);
  moved.setUTCMilliseconds(wall.getUTCMilliseconds());
  return moved;
}

const EXACT: Record<string, number> = { hour: HOUR, minute: MINUTE, second: 1_000 };

/** Days and longer units keep the time of day when the clocks change. */
export function addTo(moment: number, amount: number, named: string, zone: Zone): number {
  const unit = unitOf(named, [...PARTS, 'week']);
  const exact = EXACT[unit];
  if (exact) return moment + amount * exact;
  const wall = zone.wall(moment);
  if (unit === 'day' || unit === 'week')
    return zone.moment(Number(wall) + amount * DAY * (unit === 'week' ? 7 : 1));
  return zone.moment(addMonths(wall, unit === 'year' ? 12 * amount : amount));
}

export function setIn(moment: number, value: number, named: string, zone: Zone): number {
  const unit = unitOf(named, [...PARTS, 'day_of_week']);
  const wall = zone.wall(moment);
  const [parts, at] = [partsOf(wall), PARTS.indexOf(unit)];
  return addTo(moment, value - (parts[at] ?? weekday(wall)), at < 0 ? 'day' : unit, zone);
}

/** Whole months, negative if `to` is earlier. */
export function monthsBetween(from: Date, to: Date): number {
  if (to < from) return 0 - monthsBetween(to, from);
  const intoMonth = (wall: Date): number => Number(wall) - Number(wallOf(partsOf(wall).slice(0, 2)));
  const months = 12 * (to.getUTCFullYear() - from.getUTCFullYear()) + to.getUTCMonth() - from.getUTCMonth();
  return months - Number(intoMonth(to) < intoMonth(from));
}
