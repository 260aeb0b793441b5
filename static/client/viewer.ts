import { MINUTE } from '../../src/contract/time';
import type { Viewer } from '../../src/core/views/conditions';
import type { Connection } from './connection';
import { remembered } from './remembered';

/** Every time zone's midnight falls on a quarter of an hour. */
const QUARTER = 15 * MINUTE;

function dayFormat(timeZone: string | undefined): Intl.DateTimeFormat {
  // Sweden writes dates as ISO does.
  try {
    return new Intl.DateTimeFormat('sv', { timeZone });
  } catch {
    return new Intl.DateTimeFormat('sv');
  }
}

function dayFinder(timeZone: string | undefined): Viewer['dayOf'] {
  const format = dayFormat(timeZone);
  const days = new Map<number, string>();
  return (moment) => {
    if (Number.isNaN(moment)) return '';
    const quarter = Math.floor(moment / QUARTER);
    const day = days.get(quarter) ?? format.format(moment);
    days.set(quarter, day);
    return day;
  };
}

/** Gives the person and their day, by the time zone of their Jira profile: the same object until midnight. */
export function viewerOf({ accountId, timeZone, now }: Connection): () => Viewer {
  const dayOf = dayFinder(timeZone);
  const on = remembered((today: string): Viewer => ({ accountId, today, dayOf }));
  return () => on(dayOf(now()));
}
