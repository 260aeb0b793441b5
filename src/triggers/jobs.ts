import { z } from 'zod';
import { backoff } from '../contract/time';
import { optional, reportError, reportMalformed } from '../services/error-reports';
import { runLens } from '../services/generating/run-lens';
import { metered } from '../services/invocation';
import { requireSchema } from '../services/set-up';
import { sweepChanges } from '../services/syncing/reconcile';
import { sync } from '../services/syncing/sync';
import { retryLater } from './retry';

/** Everything is on record in SQL, so after these the five-minute schedule takes over. */
const RETRIES = 2;
const LONGEST_WAIT_MS = 60_000;

const delivery = z.object({
  body: z.discriminatedUnion('job', [
    z.object({ job: z.enum(['sync', 'sweep']) }),
    z.object({ job: z.literal('run'), lensId: z.string().max(36) }),
  ]),
  retryContext: z.object({ retryCount: z.number() }).nullish(),
});

export async function runJob(event: unknown): Promise<unknown> {
  const parsed = delivery.safeParse(event);
  if (!parsed.success) return reportMalformed('job');
  const { body, retryContext } = parsed.data;
  const retries = retryContext?.retryCount ?? 0;
  const again = (at = 0): unknown => {
    const wait = Math.max(at - Date.now(), backoff(retries, 10_000));
    return retries < RETRIES && wait <= LONGEST_WAIT_MS ? retryLater(wait / 1_000) : undefined;
  };
  try {
    await requireSchema();
    // A retried run's first try is dead, but may still hold the lease.
    if (body.job === 'run') return await metered(() => runLens(body.lensId, Boolean(retryContext)));
    if (body.job === 'sweep') return await optional('sweep', metered(sweepChanges));
    const stopped = await metered(sync);
    return stopped && again(stopped.retryAt);
  } catch (error) {
    await reportError(body.job, error);
    return again();
  }
}
