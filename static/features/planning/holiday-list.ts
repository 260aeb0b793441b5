import { MAX_HOLIDAYS } from '../../../src/contract/plan-terms';
import { readDay } from '../../../src/core/issues/typed-dates';
import { toDate, toDay } from '../../../src/core/schedule/days';
import { formatCount } from '../../ui/counted';

export type HolidayList = { holidays: string[] } | { problem: string };

const ISO_DAYS = /(?<!\d)(\d{4}-\d\d?-\d\d?)(?:\s*(?:to|\.\.|[-–])\s*(\d{4}-\d\d?-\d\d?))?(?!\d)/g;
const MOST_WORDS = 40;
/** In words, as in “1 de enero de 2027”. */
const LONGEST_DATE = 5;
const MOST_NAMED = 3;
const QUOTED = 40;

/** With no year to assume, a date that lacks one is refused. */
const dayIn = (text: string, locale: string): number | undefined => toDay(readDay(text, locale, NaN));

/** The one date on a line, as people write it, among the words of a weekday or a name. Two give nothing. */
function writtenDay(line: string, locale: string): number | undefined {
  const words = line.split(/[\s;,:]+/, MOST_WORDS);
  const days = new Set<number>();
  for (let at = 0; at < words.length; at++) {
    for (let length = 1; length <= LONGEST_DATE; length++) {
      const text = words.slice(at, at + length).join(' ');
      const day = /(?<!\d)\d{4}(?!\d)|\d\D\d+\D\d\d$/.test(text) ? dayIn(text, locale) : undefined;
      if (day === undefined) continue;
      days.add(day);
      at += length - 1;
      break;
    }
  }
  return days.size === 1 ? [...days][0] : undefined;
}

/** The first and last day of each stretch on a line, or nothing if any is not right. */
function stretchesIn(line: string, locale: string): [number, number][] | undefined {
  const found = [...line.matchAll(ISO_DAYS)].map(([, first = '', last = first]) => [
    dayIn(first, locale),
    dayIn(last, locale),
  ]);
  const written = found.length === 0 ? writtenDay(line, locale) : undefined;
  const stretches = found.length === 0 ? [[written, written]] : found;
  const isRight = (ends: (number | undefined)[]): ends is [number, number] =>
    ends[0] !== undefined && ends[1] !== undefined && ends[0] <= ends[1];
  return stretches.every(isRight) ? stretches : undefined;
}

/** Reads typed or pasted holidays: on each line a date or a range, with any name beside it. */
export function readHolidays(text: string, locale: string): HolidayList {
  const days = new Set<number>();
  const faults: string[] = [];
  for (const [at, line] of text.split(/\r\n?|\n/).entries()) {
    if (line.trim() === '') continue;
    const stretches = stretchesIn(line, locale);
    const shown = line.trim().length > QUOTED ? `${line.trim().slice(0, QUOTED)}…` : line.trim();
    if (!stretches)
      faults.push(
        `Line ${at + 1}, “${shown}”, is not a date with a year, or a range such as 2027-12-24 to 2027-12-31.`,
      );
    for (const [first, last] of stretches ?? [])
      for (let day = first; day <= last && days.size <= MAX_HOLIDAYS; day++) days.add(day);
    if (days.size > MAX_HOLIDAYS)
      return {
        problem: `A lens can have at most ${formatCount(MAX_HOLIDAYS)} holidays. Line ${at + 1} passes that.`,
      };
  }
  if (faults.length === 0) return { holidays: [...days].sort((a, b) => a - b).map(toDate) };
  const more = faults.length > MOST_NAMED ? [`And ${faults.length - MOST_NAMED} more.`] : [];
  return { problem: [...faults.slice(0, MOST_NAMED), ...more].join(' ') };
}
