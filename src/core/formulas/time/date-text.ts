import { MINUTE } from '../../../contract/time';
import { fail, Failure, orRaise, quoted } from '../values/failure';
import type { Run } from '../values/run';
import { partsOf, wallOf, weekday, weekNumber } from './calendar';
import { INTL_STEPS, offsetIn, type Zone } from './zone';

function namesOf(run: Run, locale: string, part: 'month' | 'weekday', style: 'long' | 'short'): string[] {
  const make = (): string[] | Failure => {
    try {
      const format = new Intl.DateTimeFormat(locale.replace('_', '-'), { [part]: style, timeZone: 'UTC' });
      // 2024 began on a Monday.
      const day = (at: number): Date => wallOf(part === 'month' ? [2024, at + 1] : [2024, 1, at + 1]);
      return Array.from({ length: 12 }, (_, at) => format.format(day(at)));
    } catch {
      return new Failure('value', `${quoted(locale)} is not a locale.`);
    }
  };
  return orRaise(run.kept(`${part} ${style} ${locale}`, INTL_STEPS.make, make));
}

function monthNamed(name: string, run: Run, locale: string): number {
  const bare = (text: string): string => text.toLowerCase().replace('.', '');
  for (const language of [locale, 'en']) {
    for (const style of ['short', 'long'] as const) {
      const at = namesOf(run, language, 'month', style).findIndex((one) => bare(one) === bare(name));
      if (at >= 0) return at + 1;
    }
  }
  return NaN;
}

const DAYS = [
  /^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)/,
  /^(?<day>\d\d?)[-/ ](?<name>\p{L}+\.?)[-/ ](?<year>\d{4}|\d\d)/u,
  /^(?<name>\p{L}+\.?) (?<day>\d\d?),? (?<year>\d{4})/u,
];
const TIME = /^(?:(?:T|,? )(\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)? ?([ap]m)? ?(Z|[-+]\d\d:?\d\d)?)?$/i;

/** Reads "2016-12-31", "31/Dec/16" or "Dec 31, 2016", with or without a time. */
export function parseMoment(written: string, zone: Zone, run: Run, locale = run.context.locale): number {
  const text = written.trim();
  const refuse = (): never => fail('value', `${quoted(text)} is not a date. Write it as 2026-12-31.`);
  const date = DAYS.map((pattern) => pattern.exec(text)).find(Boolean) ?? refuse();
  const [, hour = 0, minute = 0, second = 0, fraction = 0, half, offset] =
    TIME.exec(text.slice(date[0].length)) ?? refuse();
  const { year = '', month, name, day } = date.groups ?? {};
  const parts = [
    year.length === 2 ? Number(year) + (Number(year) < 70 ? 2000 : 1900) : year,
    name ? monthNamed(name, run, locale) : month,
    day,
    half ? (Number(hour) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : hour,
    ...[minute, second],
  ].map(Number);
  const wall = wallOf(parts);
  if (partsOf(wall).some((part, at) => part !== parts[at])) refuse();
  return (
    (offset ? Number(wall) - offsetIn(offset) : zone.moment(wall)) + Math.round(Number(fraction) * 1_000)
  );
}

/** By the letters of Java's date patterns, as Expr has them. */
export function formatMoment(moment: number, pattern: string, zone: Zone, run: Run, locale: string): string {
  const wall = zone.wall(moment);
  const [y = 0, M = 0, d, H = 0, m, s] = partsOf(wall);
  const [w, u, S] = [weekNumber(wall), weekday(wall), wall.getUTCMilliseconds()];
  const Y = y + Number(M === 12 && w === 1) - Number(M === 1 && w > 50);
  const numbers: Record<string, number | undefined> = {
    y,
    Y,
    M,
    d,
    H,
    h: H % 12 || 12,
    m,
    s,
    S,
    w,
    u,
    Q: Math.ceil(M / 3),
  };
  run.spend(pattern.length);
  return pattern.replace(/'([^']*)'|([a-z])\2*/gi, (found, literal?: string, letter: string = '') => {
    if (literal !== undefined) return literal || "'";
    const style = found.length > 3 ? 'long' : 'short';
    if (letter === 'E') return namesOf(run, locale, 'weekday', style)[u - 1] ?? '';
    if (letter === 'M' && found.length > 2) return namesOf(run, locale, 'month', style)[M - 1] ?? '';
    if (letter === 'a') return H < 12 ? 'AM' : 'PM';
    if (letter === 'Z') {
      const minutes = Math.abs(zone.offset(moment)) / MINUTE;
      return (
        (zone.offset(moment) < 0 ? '-' : '+') +
        String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0')
      );
    }
    const number = numbers[letter] ?? fail('value', `${quoted(letter)} means nothing in a date pattern.`);
    return String(/^yy$/i.test(found) ? number % 100 : number).padStart(found.length, '0');
  });
}
