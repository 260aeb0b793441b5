import { DAY, HOUR, MINUTE } from '../../../contract/time';
import { formatDuration, type WorkingTime } from '../../issues/durations';
import { fail, quoted } from '../values/failure';
import { finite, over } from '../values/operators';
import type { Run } from '../values/run';
import { type Apply, entry, onNumber, onText } from './entry';

const CALENDAR: WorkingTime = { hoursPerDay: 24, daysPerWeek: 7 };
const PART =
  /(\d{1,15}(?:[.,]\d{1,15})?) ?(w(?:eeks?)?|d(?:ays?)?|h(?:ours?)?|m(?:in(?:ute)?s?)?|s(?:ec(?:ond)?s?)?)/g;

const working = (run: Run): WorkingTime => run.context.workingTime ?? { hoursPerDay: 8, daysPerWeek: 5 };

function unitsOf({ hoursPerDay, daysPerWeek }: WorkingTime): Record<'w' | 'd' | 'h' | 'm' | 's', number> {
  return { w: daysPerWeek * hoursPerDay * HOUR, d: hoursPerDay * HOUR, h: HOUR, m: MINUTE, s: 1_000 };
}

const reading = (timeOf: (run: Run) => WorkingTime): Apply =>
  onText((written, run) => {
    const [text, units] = [written.trim().toLowerCase(), unitsOf(timeOf(run))];
    if (text === '') return undefined;
    let total = 0;
    const rest = text.replace(PART, (_, amount: string, unit: string) => {
      total += Number(amount.replace(',', '.')) * units[unit.charAt(0) as keyof typeof units];
      return '';
    });
    if (!/^(0|-?[\s,]*)$/.test(rest))
      fail('value', `${quoted(written)} is not a duration. Write it as 1w 2d 4h 30m.`);
    return finite(Math.round(text.startsWith('-') ? -total : total));
  });

const inUnits = (unit: (run: Run) => number): Apply => onNumber((duration, run) => over(duration, unit(run)));

export const DURATIONS = [
  entry(
    'DURATION(text)',
    'Reads a duration in which a day has 24 hours and a week 7 days.',
    ['DURATION("1d")', 'DURATION("24h")'],
    reading(() => CALENDAR),
  ),
  entry(
    'JIRA_DURATION(text)',
    'Reads a duration in the site’s working days and weeks.',
    ['JIRA_DURATION("1d")', 'DURATION("8h")'],
    reading(working),
  ),
  entry(
    'FORMAT_DURATION(duration)',
    'Writes a duration in calendar days and weeks.',
    ['FORMAT_DURATION(DURATION("26h"))', '"1d 2h"'],
    onNumber((duration) => formatDuration(duration / 1_000, CALENDAR)),
  ),
  entry(
    'CALENDAR_DAYS(duration)',
    'In days of 24 hours.',
    ['CALENDAR_DAYS(DURATION("36h"))', '1.5'],
    inUnits(() => DAY),
  ),
  entry(
    'CALENDAR_HOURS(duration)',
    'In hours.',
    ['CALENDAR_HOURS(DURATION("90m"))', '1.5'],
    inUnits(() => HOUR),
  ),
  entry(
    'CALENDAR_MINUTES(duration)',
    'In minutes.',
    ['CALENDAR_MINUTES(DURATION("2h"))', '120'],
    inUnits(() => MINUTE),
  ),
  entry(
    'CALENDAR_SECONDS(duration)',
    'In seconds.',
    ['CALENDAR_SECONDS(DURATION("2m"))', '120'],
    inUnits(() => 1_000),
  ),
  entry(
    'JIRA_DAYS(duration)',
    'In the site’s working days.',
    ['JIRA_DAYS(DURATION("12h"))', '1.5'],
    inUnits((run) => unitsOf(working(run)).d),
  ),
  entry(
    'JIRA_WEEKS(duration)',
    'In the site’s working weeks.',
    ['JIRA_WEEKS(DURATION("80h"))', '2'],
    inUnits((run) => unitsOf(working(run)).w),
  ),
];
