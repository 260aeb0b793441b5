import { InvocationFailure } from './invocation';
import { KIB } from './meters';
import { sizeOf } from './platform-call';
import type { Site } from './site';

const RETENTION_MS = 24 * 3_600_000;
const MAX_RETRY_SECONDS = 900;
const MAX_TRIGGER_RETRIES = 4;
/** Assumed: Jira works through a bulk change at 20 issues a second. */
const EVENT_SPACING_MS = 50;

export interface Delivery {
  id: string;
  type: 'trigger' | 'consumer';
  moduleKey: string;
  functionKey: string;
  event: Record<string, unknown>;
  createdAt: number;
  dueAt: number;
  concurrency?: { key: string; limit: number };
  origin?: string;
  retry?: { retryCount: number; retryReason: string; retryData: unknown };
}

interface RetryOptions {
  retryAfter?: number;
  retryReason?: string;
  retryData?: unknown;
}

/** Why and when the event is to come again, if it is. */
async function run(site: Site, delivery: Delivery): Promise<RetryOptions | undefined> {
  const { type, moduleKey, functionKey, origin, retry, createdAt } = delivery;
  const retentionWindow = {
    startTime: new Date(createdAt).toISOString(),
    remainingTimeMs: createdAt + RETENTION_MS - site.clock.now(),
  };
  const event = { ...delivery.event, retryContext: retry && { ...retry, retentionWindow } };
  const cause = { functionKey, moduleKey, moduleType: type, origin, timeline: site.background };
  try {
    const spacing = type === 'trigger' ? EVENT_SPACING_MS : 0;
    const result = await site.clock.roundTrip(spacing, site.background, () => site.run(cause, event));
    const asked = result as { _retry?: boolean; retryOptions?: RetryOptions } | null | undefined;
    return asked?._retry ? (asked.retryOptions ?? {}) : undefined;
  } catch (error) {
    const code = error instanceof InvocationFailure ? error.code : 'THREW';
    // Forge does not promise to retry a trigger that throws.
    if (code === 'THREW' && type === 'trigger') return undefined;
    const reasons: Record<string, string> = {
      TIMED_OUT: 'FUNCTION_TIME_OUT',
      KILLED: 'FUNCTION_OUT_OF_MEMORY',
    };
    const retryAfter = Math.min(MAX_RETRY_SECONDS, 10 * 2 ** (retry?.retryCount ?? 0));
    return { retryAfter, retryReason: reasons[code] ?? 'FUNCTION_ERROR' };
  }
}

/** Delivers an event once, and gives its next attempt if there is to be one. */
export async function attempt(site: Site, delivery: Delivery): Promise<Delivery | undefined> {
  const asked = await run(site, delivery);
  if (!asked) return undefined;
  const { retryAfter = 1, retryReason = 'FUNCTION_RETRY_REQUEST', retryData = null } = asked;
  const oversized = sizeOf(retryData) > 4 * KIB;
  if (retryAfter > MAX_RETRY_SECONDS) site.meters.violate('retryAfter is over 900 s.');
  if (oversized) site.meters.violate('retryData is over 4 KB.');

  const retryCount = (delivery.retry?.retryCount ?? 0) + 1;
  const dueAt = site.clock.now() + Math.min(Math.max(1, retryAfter), MAX_RETRY_SECONDS) * 1_000;
  if (
    delivery.type === 'trigger' ? retryCount > MAX_TRIGGER_RETRIES : dueAt > delivery.createdAt + RETENTION_MS
  ) {
    const text = `Its event was dropped after ${retryCount} attempts.`;
    site.log({ from: 'host', level: 'error', name: delivery.functionKey, text });
    return undefined;
  }
  return { ...delivery, dueAt, retry: { retryCount, retryReason, retryData: oversized ? null : retryData } };
}
