import type { FieldInfo } from '../../contract/fields';
import { inPlainDigits } from './typed-numbers';

export type WorkingTime = NonNullable<FieldInfo['workingTime']>;

const JIRA_DEFAULT: WorkingTime = { hoursPerDay: 8, daysPerWeek: 5 };
const PART = /(\d+(?:[.,]\d+)?|\.\d+)\s*(w(?:eeks?)?|d(?:ays?)?|h(?:ours?|rs?)?|m(?:in(?:ute)?s?)?)/g;

/** Each unit in minutes, largest first. */
function unitsOf({ hoursPerDay, daysPerWeek }: WorkingTime): Record<string, number> {
  const day = Math.round(hoursPerDay * 60);
  return { w: Math.round(day * daysPerWeek), d: day, h: 60, m: 1 };
}

/** As Jira writes it, to the nearest minute: "1w 2d 4h 30m". */
export function formatDuration(seconds: number, workingTime: WorkingTime = JIRA_DEFAULT): string {
  let left = Math.round(Math.abs(seconds) / 60);
  if (left === 0) return '0m';
  const parts: string[] = [];
  for (const [unit, minutes] of Object.entries(unitsOf(workingTime))) {
    if (left >= minutes) parts.push(`${Math.floor(left / minutes)}${unit}`);
    left %= minutes;
  }
  return `${seconds < 0 ? '-' : ''}${parts.join(' ')}`;
}

/** Seconds, in whole minutes, or `null` if the text is no duration. Only zero may go without a unit. */
export function parseDuration(text: string, workingTime: WorkingTime = JIRA_DEFAULT): number | null {
  const typed = inPlainDigits(text).trim().toLowerCase();
  if (typed === '0') return 0;
  const parts = [...typed.matchAll(PART)];
  if (parts.length === 0 || !/^[\s,]*$/.test(typed.replace(PART, ''))) return null;
  const units = unitsOf(workingTime);
  const minutes = parts.reduce(
    (sum, [, amount = '', unit = '']) =>
      sum + Number(amount.replace(',', '.')) * (units[unit.charAt(0)] ?? 0),
    0,
  );
  return Math.round(minutes) * 60;
}
