import type { Issue } from './site';

const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';

export const rankOf = (issue: Issue): string =>
  issue.rank ?? `0|i${Number(issue.id).toString(36).padStart(10, '0')}:`;

/** Digits that sort between two runs of digits, and do not end in 0. Without `high` there is no upper bound. */
function digitsBetween(low: string, high?: string): string {
  const from = low ? DIGITS.indexOf(low.charAt(0)) : 0;
  const to = high ? DIGITS.indexOf(high.charAt(0)) : DIGITS.length;
  if (to - from > 1) return DIGITS.charAt((from + to) >> 1);
  return DIGITS.charAt(from) + digitsBetween(low.slice(1), from === to ? high?.slice(1) : undefined);
}

/** A Rank between two others, either of which may be absent at an end of the site's order. */
export function rankBetween(low: string | undefined, high: string | undefined): string {
  const [stem = '0|0', digits = ''] = low?.split(':') ?? [];
  const bound = high?.startsWith(`${stem}:`) ? high.slice(stem.length + 1) : undefined;
  return `${stem}:${digitsBetween(digits, bound)}`;
}
