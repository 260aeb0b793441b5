import type { SiteField } from '../storage/site-fields';

interface Cycle {
  breached?: boolean;
  paused?: boolean;
  remainingTime?: { millis?: number };
  breachTime?: { epochMillis?: number };
}

const UNITS = { d: 86_400_000, h: 3_600_000, m: 60_000 };

/** Time on the clock, which Jira's working days do not apply to. */
function elapsed(ms: number, units: Record<string, number> = UNITS): string {
  let left = Math.abs(ms);
  const parts = Object.entries(units).flatMap(([unit, size]) => {
    const count = Math.floor(left / size);
    left %= size;
    return count > 0 ? `${count}${unit}` : [];
  });
  return parts.join(' ') || `${Math.floor(left / 1_000)}s`;
}

/** An SLA counts the hours of its own calendar, so a day would mislead. */
function sla({
  ongoingCycle,
  completedCycles,
}: {
  ongoingCycle?: Cycle;
  completedCycles?: Cycle[];
}): unknown {
  const last = completedCycles?.at(-1);
  if (!ongoingCycle) return last && (last.breached ? 'Breached' : 'Met');
  const { breached, paused, remainingTime, breachTime } = ongoingCycle;
  if (remainingTime?.millis === undefined) return breached ? 'Breached' : 'Running';
  const time = elapsed(remainingTime.millis, { h: UNITS.h, m: UNITS.m });
  const state = breached ? `Breached by ${time}` : `${time} left`;
  if (paused) return `${state} (paused)`;
  // The time left is as of the fetch, while the moment of the breach stays true.
  const due = breachTime?.epochMillis;
  return due ? `${state} (due ${new Date(due).toISOString().slice(0, 16).replace('T', ' ')} UTC)` : state;
}

function interval(text: string): unknown {
  const [start, end] = ['start', 'end'].map(
    (part) => new RegExp(`"${part}"\\s*:\\s*"([^"]+)"`).exec(text)?.[1],
  );
  return start && end && start !== end ? `${start} – ${end}` : (start ?? end);
}

/** Jira gives each status as its id, how often it was entered, and the milliseconds in it. */
const timeInStatus = (text: string, names: Record<string, string> = {}): string[] =>
  text.split('_*|*_').flatMap((part) => {
    const [id = '', , ms] = part.split('_*:*_');
    return Number(ms) > 0 ? `${names[id] ?? 'Former status'}: ${elapsed(Number(ms))}` : [];
  });

const approvals = (list: { name?: string; finalDecision?: string }[]): string[] =>
  list.map(({ name = 'Approval', finalDecision = 'pending' }) => `${name}: ${finalDecision}`);

/** A value that Jira sends in a form of its own, as text, a number or a named object. */
export function readable(
  { format, statusNames }: Pick<SiteField, 'format' | 'statusNames'>,
  value: unknown,
): unknown {
  if (value === null || value === undefined) return undefined;
  switch (format) {
    case undefined:
      return value;
    case 'ratio':
      return Number(value) < 0 ? undefined : value;
    case 'interval':
      return interval(typeof value === 'string' ? value : JSON.stringify(value));
    case 'time-in-status':
      return typeof value === 'string' ? timeInStatus(value, statusNames) : undefined;
    case 'sla':
      return sla(value);
    case 'request-type':
      return (value as { requestType?: unknown }).requestType;
    case 'approvals':
      return Array.isArray(value) ? approvals(value as object[]) : undefined;
    case 'rating':
      return (value as { rating?: unknown }).rating;
  }
}
