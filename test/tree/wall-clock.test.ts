import { expect, it } from 'vitest';
import { fromWallClock, toWallClock } from '../../src/core/issues/wall-clock';

it.each([
  ['UTC', '2027-01-01T00:00', '2027-01-01T00:00'],
  ['Asia/Kathmandu', '2027-01-01T00:00', '2026-12-31T18:15'],
  ['America/Los_Angeles', '2027-03-14T01:30', '2027-03-14T09:30'],
  ['America/Los_Angeles', '2027-03-14T03:30', '2027-03-14T10:30'],
])('reads and writes the clock in %s at %s', (zone, wall, utc) => {
  expect(fromWallClock(wall, zone)).toBe(`${utc}:00.000Z`);
  expect(toWallClock(`${utc}:00.000+0000`, zone)).toBe(wall);
});
