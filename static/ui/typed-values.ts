import type { FieldInfo } from '../../src/contract/fields';
import { formatDuration, parseDuration } from '../../src/core/issues/durations';
import { readDay, readMoment, writeDay } from '../../src/core/issues/typed-dates';
import { readNumber, writeNumber } from '../../src/core/issues/typed-numbers';
import { toWallClock } from '../../src/core/issues/wall-clock';
import { timeZone } from './dates';
import { locale } from './numbers';

/* Numbers, estimates and dates as this person types them: in an editor, in a filter, or in a sheet that they paste. */

type Kind = Pick<FieldInfo, 'type' | 'workingTime'>;

export const writeWallClock = (wall: string): string =>
  `${writeDay(wall.slice(0, 10), locale())} ${wall.slice(11)}`.trim();

export function writeTyped({ type, workingTime }: Kind, value: string | number): string {
  if (type === 'duration') return formatDuration(Number(value), workingTime);
  if (type === 'number') return writeNumber(Number(value), locale());
  if (type === 'date') return writeDay(String(value), locale());
  return type === 'datetime' ? writeWallClock(toWallClock(String(value), timeZone())) : String(value);
}

/** `null` if the text is no value of that kind. */
export function readTyped({ type, workingTime }: Kind, text: string): string | number | null {
  if (type === 'duration') return parseDuration(text, workingTime);
  if (type === 'number') return readNumber(text, locale());
  const year = new Date().getFullYear();
  if (type === 'date') return readDay(text, locale(), year);
  return type === 'datetime' ? readMoment(text, locale(), year, timeZone()) : text;
}

/** What to enter, as in "Enter a number". */
export function wantedInWords({ type }: Kind): string {
  const lastDay = `${new Date().getFullYear()}-12-31`;
  if (type === 'duration') return 'a time with units, such as 1d 4h, 1.5h or 90m';
  if (type === 'number') return `a number, such as 3 or ${writeNumber(2.5, locale())}`;
  if (type === 'date') return `a date, such as ${writeWallClock(lastDay)}`;
  return type === 'datetime' ? `a date and time, such as ${writeWallClock(`${lastDay}T17:30`)}` : 'a value';
}
