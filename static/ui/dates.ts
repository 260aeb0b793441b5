import { context } from '../forge/bridge';

const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(withTime: boolean): Intl.DateTimeFormat {
  const { locale, timezone } = context();
  const style: Intl.DateTimeFormatOptions = withTime
    ? { dateStyle: 'medium', timeStyle: 'short' }
    : { dateStyle: 'medium', timeZone: 'UTC' };
  try {
    return new Intl.DateTimeFormat(locale.replace('_', '-'), { timeZone: timezone, ...style });
  } catch {
    return new Intl.DateTimeFormat(undefined, style);
  }
}

/** A date is read and written in UTC, so it never shifts; a moment is shown in the person's time zone. */
export function formatDate(iso: string, type: 'date' | 'datetime'): string {
  const format = formats.get(type) ?? formatFor(type === 'datetime');
  formats.set(type, format);
  const moment = Date.parse(iso);
  return Number.isNaN(moment) ? iso : format.format(moment);
}
