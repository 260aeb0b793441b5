/* A date-time input holds `YYYY-MM-DDTHH:mm` in no time zone. The person's zone in Jira need not be the browser's. */

/** The zone if the browser knows it, or else the browser's own. */
export function knownZone(timeZone: string | undefined): string {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return knownZone(undefined);
  }
}

function offsetAt(instant: number, timeZone: string): number {
  const named = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(instant);
  const [, sign, hours = 0, minutes = 0] = /GMT([-+])(\d+):(\d+)/.exec(named) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

export function toWallClock(instant: string, timeZone: string): string {
  const at = Date.parse(instant);
  return new Date(at + offsetAt(at, timeZone)).toISOString().slice(0, 16);
}

export function fromWallClock(wall: string, timeZone: string): string {
  const asUtc = Date.parse(`${wall}Z`);
  // The first guess may fall on the other side of a change of the clocks.
  const guess = asUtc - offsetAt(asUtc, timeZone);
  return new Date(asUtc - offsetAt(guess, timeZone)).toISOString();
}
