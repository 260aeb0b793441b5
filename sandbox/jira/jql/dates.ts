import { DAY, HOUR, MINUTE, parseDuration } from '../site/times';

const CALENDAR_SECONDS = { w: 604_800, d: 86_400, h: 3_600, m: 60 };

/** "2026-01-05", "2026/01/05 14:30", a period from now such as "-4w 2d", or epoch milliseconds. All in UTC. */
export function parseDate(text: string, now: number): number | undefined {
  if (/^\d+$/.test(text)) return Number(text);
  const absolute = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?: ([01]?\d|2[0-3]):([0-5]\d))?$/.exec(text.trim());
  if (absolute) {
    const [, year, month, day, hours = 0, minutes = 0] = absolute;
    const midnight = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
    if (midnight.getUTCMonth() !== Number(month) - 1) return undefined;
    return midnight.getTime() + Number(hours) * HOUR + Number(minutes) * MINUTE;
  }
  const seconds = parseDuration(text.replace(/^[-+]/, ''), CALENDAR_SECONDS);
  return seconds === undefined ? undefined : now + (text.startsWith('-') ? -1_000 : 1_000) * seconds;
}

const UNITS = { Day: 'd', Week: 'w', Month: 'M', Year: 'y' };
const LENGTHS: Record<string, number> = { w: 7 * DAY, d: DAY, h: HOUR, m: MINUTE };

export const DATE_FUNCTIONS = [
  'now',
  ...Object.keys(UNITS).flatMap((period) => [`startOf${period}`, `endOf${period}`]),
];

function shift(time: number, size: number, unit: string): number {
  const length = LENGTHS[unit];
  if (length) return time + size * length;
  const date = new Date(time);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + size * (unit === 'y' ? 12 : 1));
  // One month after 31 January is the last day of February.
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return date.getTime();
}

/** Weeks start on Sunday, as they do by default in Jira. */
function startOf(time: number, unit: string): number {
  const date = new Date(time);
  if (unit === 'y' || unit === 'M')
    return Date.UTC(date.getUTCFullYear(), unit === 'y' ? 0 : date.getUTCMonth());
  return time - (time % DAY) - (unit === 'w' ? date.getUTCDay() * DAY : 0);
}

/** The time that one of `DATE_FUNCTIONS` stands for; undefined if its offset is malformed. */
export function callDateFunction(name: string, offset: string | undefined, now: number): number | undefined {
  if (name === 'now') return now;
  const unit = UNITS[name.replace(/^(start|end)Of/, '') as keyof typeof UNITS];
  const parsed = /^([-+]?\d+)([yMwdhm]?)$/.exec(offset ?? '0');
  if (!parsed) return undefined;
  const edge = (time: number): number =>
    name.startsWith('start') ? startOf(time, unit) : shift(startOf(time, unit), 1, unit) - 1;
  const [size, by] = [Number(parsed[1]), parsed[2] || unit];
  return by === unit ? edge(shift(now, size, by)) : shift(edge(now), size, by);
}
