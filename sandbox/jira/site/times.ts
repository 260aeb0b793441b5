export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Jira writes the zone without a colon. */
export const jiraTime = (time: number | string): string => new Date(time).toISOString().replace('Z', '+0000');

export const isoDay = (time: number): string => new Date(time).toISOString().slice(0, 10);

/** Jira's default working time: five days of eight hours. */
const WORK_SECONDS = { w: 144_000, d: 28_800, h: 3_600, m: 60 };

/** The seconds in "1d 4h". A bare number is minutes. */
export function parseDuration(text: string, units = WORK_SECONDS): number | undefined {
  const spelt = /^\s*\d+\s*$/.test(text) ? `${text.trim()}m` : text.trim().toLowerCase();
  if (!/^(\d+(\.\d+)?[wdhm]\s*)+$/.test(spelt)) return undefined;
  const parts = [...spelt.matchAll(/([\d.]+)([wdhm])/g)];
  return Math.round(parts.reduce((sum, [, size, unit]) => sum + Number(size) * units[unit as 'w'], 0));
}

export function formatDuration(seconds: number): string {
  const parts: string[] = [];
  let left = seconds;
  for (const [unit, size] of Object.entries(WORK_SECONDS)) {
    if (left >= size) parts.push(`${Math.floor(left / size)}${unit}`);
    left %= size;
  }
  return parts.join(' ') || '0m';
}

/** Later than `previous` even when the clock stands still, so that versions can always be ordered. */
export const after = (previous: string, now: number): string =>
  jiraTime(Math.max(now, Date.parse(previous) + 1));
