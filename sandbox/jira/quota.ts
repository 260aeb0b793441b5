import { HOUR } from './site/times';

export interface Quota {
  isSpent: (now: number) => boolean;
  spend: (points: number, now: number) => void;
  headers: (now: number) => Record<string, string>;
}

export const secondsToReset = (now: number): number => Math.ceil((HOUR - (now % HOUR)) / 1_000);

/** Points for each UTC hour. The call that overdraws them is still answered. */
export function createQuota(limit: number): Quota {
  let window = { hour: 0, spent: 0 };
  const hourOf = (now: number): number => Math.floor(now / HOUR);
  const spent = (now: number): number => (window.hour === hourOf(now) ? window.spent : 0);
  return {
    isSpent: (now) => spent(now) >= limit,
    spend(points, now) {
      window = { hour: hourOf(now), spent: spent(now) + points };
    },
    headers(now) {
      const left = Math.max(0, limit - spent(now));
      const near = left < limit / 5;
      return {
        'x-ratelimit-limit': String(limit),
        'x-ratelimit-remaining': String(left),
        'x-ratelimit-reset': new Date((hourOf(now) + 1) * HOUR).toISOString(),
        'x-ratelimit-nearlimit': String(near),
        'ratelimit-policy': `"tenant-app-quota";q=${limit};w=3600`,
        ratelimit: `"tenant-app-quota";${near ? `r=${left};` : ''}t=${secondsToReset(now)}`,
      };
    },
  };
}
