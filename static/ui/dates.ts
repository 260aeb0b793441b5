import { knownZone } from '../../src/core/issues/wall-clock';
import { context } from '../forge/bridge';
import { locale } from './numbers';

const formats = new Map<string, Intl.DateTimeFormat>();

export const timeZone = (): string => knownZone(context().timezone);

const formatFor = (withTime: boolean): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale(), {
    dateStyle: 'medium',
    ...(withTime ? { timeStyle: 'short', timeZone: timeZone() } : { timeZone: 'UTC' }),
  });

/** A date is read and written in UTC, so it never shifts; a moment is shown in the person's time zone. */
export function formatDate(iso: string, type: 'date' | 'datetime'): string {
  const format = formats.get(type) ?? formatFor(type === 'datetime');
  formats.set(type, format);
  const moment = Date.parse(iso);
  return Number.isNaN(moment) ? iso : format.format(moment);
}
