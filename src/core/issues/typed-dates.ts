import { folded } from './folded-text';
import { inPlainDigits } from './typed-numbers';
import { fromWallClock } from './wall-clock';

interface Calendar {
  digits: Intl.DateTimeFormat;
  /** `day`, `month` and `year`, as the locale orders them. */
  order: string[];
  /** From January, each month's names in the locale and in English. */
  months: string[][];
}

const WORD = /[\p{L}\p{M}]+/gu;
/** What stands between the parts of a date in some languages. */
const FILLER = /^(de|del|of|st|nd|rd|th|t|at|г|р|r|年|月|日|년|월|일)$/;
const TIME = /(?<!\d)(\d{1,2}):(\d\d)(?::\d\d(?:\.\d+)?)?(?:\s*([ap])\.?m\.?)?/;
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[-+]\d\d:?\d\d)$/;

const calendars = new Map<string, Calendar>();

function calendarOf(locale: string): Calendar {
  const known = calendars.get(locale);
  if (known) return known;
  const format = (tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(tag, {
      ...options,
      calendar: 'gregory',
      numberingSystem: 'latn',
      timeZone: 'UTC',
    });
  const digits = format(locale, { year: 'numeric', month: '2-digit', day: '2-digit' });
  const order = digits.formatToParts(0).flatMap(({ type }) => (/^(day|month|year)$/.test(type) ? type : []));
  // Many languages bend a month's name when it follows a day.
  const named = [locale, 'en'].flatMap((tag) =>
    (['long', 'short'] as const).flatMap((month) => [
      format(tag, { month }),
      format(tag, { month, day: 'numeric' }),
    ]),
  );
  const months = Array.from({ length: 12 }, (_, month) =>
    named.flatMap((names) => folded(names.format(Date.UTC(2001, month, 15))).match(WORD) ?? []),
  );
  calendars.set(locale, { digits, order, months });
  return { digits, order, months };
}

/** `YYYY-MM-DD` as it is put in an editor. */
export const writeDay = (day: string, locale: string): string =>
  Number.isNaN(Date.parse(day)) ? day : inPlainDigits(calendarOf(locale).digits.format(Date.parse(day)));

/** Which number is which part. A date that starts with its year is read the same everywhere. */
function partsOf(
  numbers: string[],
  order: string[],
  isMonthNamed: boolean,
): Record<string, string | undefined> {
  const wanted = numbers.length + Number(isMonthNamed) === 3 ? ['day', 'month', 'year'] : ['day', 'month'];
  const yearLast = [...order.filter((part) => part !== 'year'), 'year'];
  const isYearLast = isMonthNamed || numbers.at(-1)?.length === 4;
  const parts = (numbers[0]?.length === 4 ? ['year', 'month', 'day'] : isYearLast ? yearLast : order).filter(
    (part) => wanted.includes(part) && !(isMonthNamed && part === 'month'),
  );
  return parts.length === numbers.length
    ? Object.fromEntries(parts.map((part, at) => [part, numbers[at]]))
    : {};
}

/** `YYYY-MM-DD`, or `null` if the text is no day. A time after it is left out. Without a year, it is `thisYear`. */
export function readDay(text: string, locale: string, thisYear: number): string | null {
  const { order, months } = calendarOf(locale);
  const typed = folded(inPlainDigits(text)).replace(TIME, ' ');
  const words = (typed.match(WORD) ?? []).filter((word) => !FILLER.test(word));
  const [first = 0, second] = months.flatMap((names, at) => (names.includes(words[0] ?? '') ? at + 1 : []));
  const named = second === undefined ? first : 0;
  if (words.length > Number(named > 0)) return null;
  const parts = partsOf(typed.match(/\d+/g) ?? [], order, named > 0);
  const { day = '', month = String(named), year = String(thisYear) } = parts;
  if (!/^(\d\d|[1-9]\d{3})$/.test(year)) return null;
  const iso = `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return new Date(iso).toJSON()?.startsWith(iso) ? iso : null;
}

/** An ISO instant, or `null`. A day alone means its start, in `timeZone`. */
export function readMoment(text: string, locale: string, thisYear: number, timeZone: string): string | null {
  if (INSTANT.test(text.trim())) return new Date(text.trim()).toJSON();
  const day = readDay(text, locale, thisYear);
  const [, hours = '0', minutes = '00', half] = TIME.exec(inPlainDigits(text).toLowerCase()) ?? [];
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  if (day === null || Number(hours) > 23 || Number(minutes) > 59) return null;
  return fromWallClock(`${day}T${String(hour).padStart(2, '0')}:${minutes}`, timeZone);
}
