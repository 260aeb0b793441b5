import { describe, expect, it } from 'vitest';
import { formatDuration, parseDuration } from '../../../src/core/issues/durations';

describe('durations', () => {
  it.each([
    ['1d 4h', '1d 4h'],
    ['1.5h', '1h 30m'],
    ['1,5 hours', '1h 30m'],
    ['1d,4h', '1d 4h'],
    ['90m', '1h 30m'],
    [' 2W ', '2w'],
    ['41h5min', '1w 1h 5m'],
    ['0', '0m'],
  ])('reads "%s" as %s', (typed, shown) => expect(formatDuration(parseDuration(typed))).toBe(shown));

  it.each(['', '3', 'soon', '-1d', '1d 4', '2 months'])('does not guess at "%s"', (typed) =>
    expect(parseDuration(typed)).toBeNull(),
  );

  it('counts in the site’s working days and weeks', () => {
    const workingTime = { hoursPerDay: 7.5, daysPerWeek: 4 };
    expect(parseDuration('1w 1d', workingTime)).toBe(37.5 * 3_600);
    expect(formatDuration(8 * 3_600, workingTime)).toBe('1d 30m');
  });
});
