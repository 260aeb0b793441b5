import { expect, test } from 'vitest';
import { readHolidays } from '../../static/features/planning/holiday-list';

test.each([
  ['2027-01-02\r\n\n 2027-01-01 \n2027-01-02', 'en-US', ['01-01', '01-02']],
  ['2027-01-01, 2027-01-06; 2027-5-1', 'en-US', ['01-01', '01-06', '05-01']],
  ['2027-12-24 to 2027-12-26 Christmas', 'en-US', ['12-24', '12-25', '12-26']],
  ['New Year’s Day\tFriday\t1/2/2027', 'en-US', ['01-02']],
  ['1/2/2027;Founding day', 'en-GB', ['02-01']],
  ['Friday, January 1, 2027 - New Year', 'en-US', ['01-01']],
  ['Tag der Arbeit: 1. Mai 2027', 'de-DE', ['05-01']],
  ['1 May 2027 Labour Day', 'en-GB', ['05-01']],
  ['', 'en-US', []],
])('reads %j as holidays', (text, locale, days) => {
  expect(readHolidays(text, locale)).toEqual({ holidays: days.map((day) => `2027-${day}`) });
});

test.each([
  ['2027-01-01\n\n2027-02-30', 'Line 3, “2027-02-30”, is not a date'],
  ['25 December', 'Line 1, “25 December”, is not a date with a year'],
  ['2027-03-02 to 2027-03-01', 'Line 1'],
  ['1/1/2027, 1/6/2027', 'Line 1'],
  ['24 Dec 2027 - 26 Dec 2027', 'Line 1'],
  ['a\nb\nc\nd\ne', 'And 2 more.'],
  ['2027-01-01\n2027-01-02 to 9999-01-01', 'at most 2,000 holidays. Line 2'],
])('refuses %j, and names the line', (text, words) => {
  expect(readHolidays(text, 'en-US').problem).toContain(words);
});
