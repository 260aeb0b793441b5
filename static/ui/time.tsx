import type { ReactElement } from 'react';
import { DAY, HOUR, MINUTE } from '../../src/contract/time';
import { context } from '../forge/bridge';

const relative = new Intl.RelativeTimeFormat('en');

/** In the language and time zone of the person's Jira profile, or the browser's if it knows neither. */
function format(at: number, options: Intl.DateTimeFormatOptions): string {
  const { locale, timezone } = context();
  try {
    return new Date(at).toLocaleString(locale.replace('_', '-'), { ...options, timeZone: timezone });
  } catch {
    return new Date(at).toLocaleString(undefined, options);
  }
}

function ago(elapsed: number): string | undefined {
  if (Math.abs(elapsed) < MINUTE) return 'Just now';
  if (elapsed < 0 || elapsed >= 7 * DAY) return undefined;
  if (elapsed < HOUR) return relative.format(-Math.floor(elapsed / MINUTE), 'minute');
  if (elapsed < DAY) return relative.format(-Math.floor(elapsed / HOUR), 'hour');
  return relative.format(-Math.floor(elapsed / DAY), 'day');
}

/** A date; with `recent`, one of the past week reads as "3 hours ago". */
export function Time({ at, recent = false }: { at: number; recent?: boolean }): ReactElement {
  return (
    <time dateTime={new Date(at).toISOString()} title={format(at, { dateStyle: 'long', timeStyle: 'short' })}>
      {(recent ? ago(Date.now() - at) : undefined) ?? format(at, { dateStyle: 'medium' })}
    </time>
  );
}

/** A time of day, for something that is hours away at most. */
export function ClockTime({ at }: { at: number }): ReactElement {
  return <time dateTime={new Date(at).toISOString()}>{format(at, { timeStyle: 'short' })}</time>;
}
