import { JiraError } from './jira-error';
import type { SitePatch } from './site/change-site';

const WINDOWS = [
  { ms: 2_000, most: 20 },
  { ms: 30_000, most: 100 },
];
const KEPT_MS = Math.max(...WINDOWS.map(({ ms }) => ms));

/** Jira limits the writes to one issue. A link counts for both of its ends, which is where many writes meet. */
export function createWriteLimits(): (patch: SitePatch, now: number) => void {
  let writes: { key: string; at: number }[] = [];
  return ({ links = [], deleteLinks = [] }, now) => {
    const keys = [...links, ...deleteLinks].flatMap(({ from, to }) => [from, to]);
    writes = writes.filter(({ at }) => at > now - KEPT_MS);
    const isFull = (key: string): boolean =>
      WINDOWS.some(
        ({ ms, most }) => writes.filter((one) => one.key === key && one.at > now - ms).length >= most,
      );
    if (keys.some(isFull)) throw new JiraError(429, 'Rate limit exceeded.');
    writes.push(...keys.map((key) => ({ key, at: now })));
  };
}
