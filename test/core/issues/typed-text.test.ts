import { expect, it } from 'vitest';
import { readDay, readMoment, writeDay } from '../../../src/core/issues/typed-dates';
import { readNumber, writeNumber } from '../../../src/core/issues/typed-numbers';
import { findPattern, splitAtMatches } from '../../../src/core/outline/find-rows';
import { arrange } from '../../../src/core/views/arrange';
import { FIELDS, lensOf } from '../views/view-lens';

it.each([
  ['0,125', 'en-US', 0.125],
  ['３', 'en-US', 3],
  ['2,5', 'en-US', 2.5],
  ['1,250', 'en-US', 1250],
  ['1,250', 'de-DE', 1.25],
  ['1.250', 'de-DE', 1250],
  ['1.250,5', 'en-US', 1250.5],
  ['1\u202f250,5', 'fr-FR', 1250.5],
  ['12,34,567', 'en-IN', 1234567],
  ['٣٫٥', 'ar', 3.5],
  ['−2', 'sv', -2],
  ['1.2.3', 'en-US', null],
  ['3 points', 'en-US', null],
  ['1e999', 'en-US', null],
])('reads the number %s in %s', (text, locale, value) => expect(readNumber(text, locale)).toBe(value));

it.each([
  ['3/4/2027', 'en-US', '2027-03-04'],
  ['3/4/2027', 'en-GB', '2027-04-03'],
  ['3.4.27', 'de-DE', '2027-04-03'],
  ['2027-04-03', 'de-DE', '2027-04-03'],
  ['２０２７年４月３日', 'ja-JP', '2027-04-03'],
  ['3. März 2027', 'de-DE', '2027-03-03'],
  ['3 de abril de 2027', 'es-ES', '2027-04-03'],
  ['3 kwietnia 2027', 'pl-PL', '2027-04-03'],
  ['Apr 3, 2027', 'en-US', '2027-04-03'],
  ['03/Apr/27 9:15 AM', 'ja-JP', '2027-04-03'],
  ['4/3', 'en-US', '2030-04-03'],
  ['25/12/2027', 'en-US', null],
  ['2/30/2027', 'en-US', null],
  ['April 2027', 'en-US', null],
  ['soon 4/3', 'en-US', null],
  ['46000', 'en-US', null],
])('reads the day %s in %s', (text, locale, day) => expect(readDay(text, locale, 2030)).toBe(day));

it('reads a time of day in the person’s zone', () => {
  expect(readMoment('4/3/2027 12:30 AM', 'en-US', 2030, 'Asia/Tokyo')).toBe('2027-04-02T15:30:00.000Z');
  expect(readMoment('4/3/2027 25:00', 'en-US', 2030, 'UTC')).toBeNull();
});

it.each('en-US en-GB de fr cs hu fi ru ko ja zh th ar he tr pt-BR nb'.split(' '))(
  'reads back what it writes in %s',
  (locale) => {
    expect(readDay(writeDay('2027-04-03', locale), locale, 2030)).toBe('2027-04-03');
    expect(readNumber(writeNumber(1.125, locale), locale)).toBe(1.125);
  },
);

it.each([
  ['cafe', 'Le Café noir', 'Le [Café] noir'],
  ['café', 'Cafe\u0301s, CAFE', '[Cafe\u0301]s, [CAFE]'],
  ['lomza', 'To Łomża', 'To [Łomża]'],
  ['strasse', 'Hauptstraße 1', 'Haupt[straße] 1'],
  ['api', '新しいＡＰＩ', '新しい[ＡＰＩ]'],
  ['ガイド', 'ｶﾞｲﾄﾞを書く', '[ｶﾞｲﾄﾞ]を書く'],
  ['カ', 'ガ', 'ガ'],
])('finds %s in %s and marks it', (query, text, marked) => {
  const pieces = splitAtMatches(text, findPattern(query)!);
  expect(pieces.map((piece, at) => (at % 2 ? `[${piece}]` : piece)).join('')).toBe(marked);
});

it('sorts by the alphabet of the person’s language', () => {
  const { rows, issues } = lensOf('Z A', { Z: { summary: 'Zon' }, A: { summary: 'Ärende' } });
  const view = { groups: [], sorts: [{ field: 'summary', direction: 'asc' as const }] };
  const first = (locale) => arrange(rows, issues, [...FIELDS.values()], view, { locale }).rows[0].id;
  expect([first('de'), first('sv')]).toEqual(['A', 'Z']);
});
