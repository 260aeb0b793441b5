import { useEffect, useMemo, useState } from 'react';
import { MINUTE } from '../../src/contract/time';
import type { Viewer } from '../../src/core/views/conditions';
import { context } from '../forge/bridge';

/** Every time zone's midnight falls on a quarter of an hour. */
const QUARTER = 15 * MINUTE;

function dayFormat(): Intl.DateTimeFormat {
  // Sweden writes dates as ISO does.
  try {
    return new Intl.DateTimeFormat('sv', { timeZone: context().timezone });
  } catch {
    return new Intl.DateTimeFormat('sv');
  }
}

function dayFinder(): Viewer['dayOf'] {
  const format = dayFormat();
  const days = new Map<number, string>();
  return (moment) => {
    if (Number.isNaN(moment)) return '';
    const quarter = Math.floor(moment / QUARTER);
    const day = days.get(quarter) ?? format.format(moment);
    days.set(quarter, day);
    return day;
  };
}

/** The person and their day, by the time zone of their Jira profile. It moves on at midnight. */
export function useViewer(): Viewer {
  const [dayOf] = useState(dayFinder);
  const [today, setToday] = useState(() => dayOf(Date.now()));
  useEffect(() => {
    const timer = setInterval(() => setToday(dayOf(Date.now())), MINUTE);
    return () => clearInterval(timer);
  }, [dayOf]);
  return useMemo(() => ({ accountId: context().accountId ?? '', today, dayOf }), [today, dayOf]);
}
