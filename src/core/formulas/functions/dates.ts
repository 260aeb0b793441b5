import { DAY, HOUR, MINUTE } from '../../../contract/time';
import { addTo, monthsBetween, partsOf, setIn, wallOf, weekday, weekNumber } from '../time/calendar';
import { formatMoment, parseMoment } from '../time/date-text';
import { type Zone, zoneOf } from '../time/zone';
import { each, integerOf, textOf } from '../values/convert';
import type { Run } from '../values/run';
import type { Value } from '../values/value';
import { type Apply, entry } from './entry';

const zoneIn = (run: Run, name: Value): Zone => zoneOf(run, textOf(name));

const onDate =
  (apply: (moment: number, run: Run, ...rest: Value[]) => Value): Apply =>
  (run, value, ...rest) =>
    each(value, run, (one) => {
      const moment = integerOf(one, run);
      return moment === undefined ? undefined : apply(moment, run, ...rest);
    });

const reading = (read: (wall: Date) => Value): Apply =>
  onDate((moment, run, zone) => read(zoneIn(run, zone).wall(moment)));
const part = (at: number): Apply => reading((wall) => partsOf(wall)[at]);

const cut = (moment: number, unit: number, zone: Zone): number => {
  const wall = Number(zone.wall(moment));
  const start = Math.floor(wall / unit) * unit;
  return unit === DAY ? zone.moment(start) : moment - (wall - start);
};

const truncating = (unit: number): Apply =>
  onDate((moment, run, zone) => cut(moment, unit, zoneIn(run, zone)));

const inMonth = (months: number, day: number): Apply =>
  onDate((moment, run, name) => {
    const zone = zoneIn(run, name);
    const [year = 0, month = 0] = partsOf(zone.wall(moment));
    return zone.moment(wallOf([year, month + months, day]));
  });

/** Expr's two editions differ: one takes a zone after the text, and the other a locale and then a zone. */
const parsing =
  (isDay: boolean): Apply =>
  (run, value, second, third) => {
    const isLocale = third !== undefined || /^[a-z]{2}([-_][a-z]{2,4})?$/i.test(textOf(second));
    const zone = zoneIn(run, isLocale ? third : second);
    const locale = (isLocale && textOf(second)) || undefined;
    return each(value, run, (one) => {
      if (one === '') return undefined;
      run.spend(20);
      const moment = typeof one === 'number' ? one : parseMoment(textOf(one), zone, run, locale);
      return isDay ? cut(moment, DAY, zone) : moment;
    });
  };

const making =
  (count: number): Apply =>
  (run, ...args) => {
    const parts = args.slice(0, count).map((arg) => integerOf(arg, run));
    if (parts.slice(0, 3).includes(undefined)) return undefined;
    return zoneIn(run, args[count]).moment(wallOf(parts.map((one) => one ?? 0)));
  };

const moving = (move: typeof addTo, sign = 1): Apply =>
  onDate((moment, run, amount, unit, zone) =>
    move(moment, sign * (integerOf(amount, run) ?? 0), textOf(unit), zoneIn(run, zone)),
  );

const between = (count: (from: number, to: number, zone: Zone) => number): Apply =>
  onDate((from, run, end, zone) => {
    const to = integerOf(end, run);
    return to === undefined ? undefined : Math.trunc(count(from, to, zoneIn(run, zone))) + 0;
  });

const months = (from: number, to: number, zone: Zone): number =>
  monthsBetween(zone.wall(from), zone.wall(to));

const NOON = 'DATETIME("2026-03-18 12:34:56")';

export const DATES = [
  entry(
    'NOW()',
    'This moment. It moves on every minute.',
    ['NOW() >= TODAY()', '1'],
    (run) => run.context.now,
  ),
  entry('TODAY(zone?)', 'The start of today.', ['HOUR(TODAY())', '0'], (run, zone) =>
    cut(run.context.now, DAY, zoneIn(run, zone)),
  ),
  entry(
    'DATE(text, locale?, zone?)',
    'Reads a day. A zone may stand in place of the locale.',
    ['DATE("18/Mar/26")', 'DATE("2026-03-18")'],
    parsing(true),
  ),
  entry(
    'DATETIME(text, locale?, zone?)',
    'Reads a day and a time. A zone may stand in place of the locale.',
    ['DATETIME("2026-03-18 09:00", "Asia/Tokyo")', 'DATETIME("2026-03-18T00:00Z")'],
    parsing(false),
  ),
  entry(
    'MAKE_DATE(year, month, day, zone?)',
    'The start of that day.',
    ['MAKE_DATE(2026, 3, 18)', 'DATE("2026-03-18")'],
    making(3),
  ),
  entry(
    'MAKE_DATETIME(year, month, day, hour?, minute?, second?, zone?)',
    'That moment.',
    ['MAKE_DATETIME(2026, 3, 18, 12, 34, 56)', NOON],
    making(6),
  ),
  entry(
    'FORMAT_DATETIME(date, pattern, locale?, zone?)',
    'Writes a date by a pattern of the letters y Y Q M w d E u H h m s S a Z.',
    [`FORMAT_DATETIME(${NOON}, "EEE d MMM yyyy, HH:mm")`, '"Wed 18 Mar 2026, 12:34"'],
    onDate((moment, run, pattern, locale, zone) =>
      formatMoment(moment, textOf(pattern), zoneIn(run, zone), run, textOf(locale) || run.context.locale),
    ),
  ),
  entry(
    'DATE_ADD(date, count, unit, zone?)',
    'Adds seconds, minutes, hours, days, weeks, months or years.',
    ['DATE_ADD(DATE("2026-01-31"), 1, "month")', 'DATE("2026-02-28")'],
    moving(addTo),
  ),
  entry(
    'DATE_SUBTRACT(date, count, unit, zone?)',
    'The reverse of DATE_ADD.',
    ['DATE_SUBTRACT(DATE("2026-03-18"), 2, "weeks")', 'DATE("2026-03-04")'],
    moving(addTo, -1),
  ),
  entry(
    'DATE_SET(date, value, unit, zone?)',
    'Sets the second, minute, hour, day, day_of_week, month or year.',
    ['DATE_SET(DATE("2026-03-18"), 1, "day_of_week")', 'DATE("2026-03-16")'],
    moving(setIn),
  ),
  entry(
    'HOURS_BETWEEN(from, to)',
    'Whole hours, negative if the second date is earlier.',
    [`HOURS_BETWEEN(DATE("2026-03-18"), ${NOON})`, '12'],
    between((from, to) => (to - from) / HOUR),
  ),
  entry(
    'DAYS_BETWEEN(from, to, zone?)',
    'Whole days, negative if the second date is earlier.',
    ['DAYS_BETWEEN(DATE("2026-03-01"), DATE("2026-03-18"))', '17'],
    between((from, to, zone) => (Number(zone.wall(to)) - Number(zone.wall(from))) / DAY),
  ),
  entry(
    'MONTHS_BETWEEN(from, to, zone?)',
    'Whole months.',
    ['MONTHS_BETWEEN(DATE("2026-01-20"), DATE("2026-03-18"))', '1'],
    between(months),
  ),
  entry(
    'YEARS_BETWEEN(from, to, zone?)',
    'Whole years.',
    ['YEARS_BETWEEN(DATE("2020-06-01"), DATE("2026-03-18"))', '5'],
    between((from, to, zone) => months(from, to, zone) / 12),
  ),
  entry('YEAR(date, zone?)', 'The year.', [`YEAR(${NOON})`, '2026'], part(0)),
  entry('MONTH(date, zone?)', 'The month, from 1.', [`MONTH(${NOON})`, '3'], part(1)),
  entry('DAY(date, zone?)', 'The day of the month.', [`DAY(${NOON})`, '18'], part(2)),
  entry('HOUR(date, zone?)', 'The hour, from 0 to 23.', [`HOUR(${NOON})`, '12'], part(3)),
  entry('MINUTE(date, zone?)', 'The minute.', [`MINUTE(${NOON})`, '34'], part(4)),
  entry('SECOND(date, zone?)', 'The second.', [`SECOND(${NOON})`, '56'], part(5)),
  entry(
    'WEEKDAY(date, zone?)',
    'The day of the week. Monday is 1.',
    ['WEEKDAY(DATE("2026-03-18"))', '3'],
    reading(weekday),
  ),
  entry(
    'WEEKNUM(date, zone?)',
    'The ISO week of the year.',
    ['WEEKNUM(DATE("2026-03-18"))', '12'],
    reading(weekNumber),
  ),
  entry(
    'START_OF_MONTH(date, zone?)',
    'The first day of the month.',
    ['START_OF_MONTH(DATE("2026-03-18"))', 'DATE("2026-03-01")'],
    inMonth(0, 1),
  ),
  entry(
    'END_OF_MONTH(date, zone?)',
    'The last day of the month.',
    ['END_OF_MONTH(DATE("2026-03-18"))', 'DATE("2026-03-31")'],
    inMonth(1, 0),
  ),
  entry(
    'TRUNCATE_TIME(date, zone?)',
    'The start of the day.',
    [`TRUNCATE_TIME(${NOON})`, 'DATE("2026-03-18")'],
    truncating(DAY),
  ),
  entry(
    'TRUNCATE_TO_HOURS(date, zone?)',
    'The start of the hour.',
    [`TRUNCATE_TO_HOURS(${NOON})`, 'DATETIME("2026-03-18 12:00")'],
    truncating(HOUR),
  ),
  entry(
    'TRUNCATE_TO_MINUTES(date, zone?)',
    'The start of the minute.',
    [`TRUNCATE_TO_MINUTES(${NOON})`, 'DATETIME("2026-03-18 12:34")'],
    truncating(MINUTE),
  ),
  entry(
    'TRUNCATE_TO_SECONDS(date, zone?)',
    'The start of the second.',
    ['TRUNCATE_TO_SECONDS(1999)', '1000'],
    truncating(1_000),
  ),
];
