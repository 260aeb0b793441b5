import { z } from 'zod';
import { backoff, MINUTE, pause } from '../contract/time';
import { resync } from '../services/admin/health';
import { runLens } from '../services/generating/run-lens';
import { behindPeople } from '../services/live/pace';
import { reportError, reportMalformed } from '../services/platform/error-reports';
import { chargedTo, metered, retryTimeOf } from '../services/platform/invocation';
import { requireSchema } from '../services/platform/set-up';
import { checkPolicies, enforcePolicies } from '../services/policies/check-policies';
import { purgeIssues, queuePurge } from '../services/policies/purge';
import { queueWaitingRuns } from '../services/runs/waiting-runs';
import { sweepChanges } from '../services/syncing/sweeps';
import { sync } from '../services/syncing/sync';
import { jiraId } from './jira-id';
import { retryLater } from './retry';

/** All other work is on record in SQL or comes round again, so after these a schedule takes over. */
const RETRIES = 2;
/** Forge drops an event after 24 hours. At the longest gap, this many retries come before that. */
const PURGE_RETRIES = 60;

/** A short run is nearly all SQL. Back to back, as when many lenses fall due, they would leave little of it to people. */
const SHORTEST_RUN_MS = 1_000;

const SITE_JOBS = {
  resume: () => queueWaitingRuns(),
  resync,
  'check-policies': checkPolicies,
  'recheck-policies': enforcePolicies,
};

const job = z.union([
  z.object({ job: z.enum(['resume', 'resync', 'check-policies', 'recheck-policies']) }),
  z.object({ job: z.literal('sync'), until: z.number().optional() }),
  z.object({ job: z.literal('sweep'), payer: z.string().max(128).optional() }),
  z.object({ job: z.literal('run'), lensId: z.string().max(36) }),
  z.object({ job: z.literal('purge'), issueIds: z.array(jiraId) }),
]);

const delivery = z.object({
  body: job,
  retryContext: z.object({ retryCount: z.number().min(0).max(1_000) }).nullish(),
});

async function runPaced(lensId: string, retried: boolean): Promise<void> {
  const until = Date.now() + SHORTEST_RUN_MS;
  // A retried run's first try is dead, but may still hold the lease.
  await runLens(lensId, { takeOver: retried });
  if (until > Date.now()) await pause(until - Date.now());
}

function perform(body: z.infer<typeof job>, retried: boolean): Promise<unknown> {
  if (body.job === 'sync') return sync(body.until);
  if (body.job === 'sweep') return chargedTo({ accountId: body.payer }, sweepChanges);
  if (body.job === 'run') return runPaced(body.lensId, retried);
  return body.job === 'purge' ? purgeIssues(body.issueIds) : SITE_JOBS[body.job]();
}

export async function runJob(event: unknown): Promise<unknown> {
  const parsed = delivery.safeParse(event);
  if (!parsed.success) return reportMalformed('job');
  const { body, retryContext } = parsed.data;
  const retries = retryContext?.retryCount ?? 0;
  try {
    await requireSchema();
    const kind = body.job === 'sync' ? 'sync' : 'other';
    await metered(() => behindPeople(kind, () => perform(body, Boolean(retryContext))));
    return undefined;
  } catch (error) {
    await reportError(body.job, error);
    const wait = Math.max(retryTimeOf(error) - Date.now(), backoff(retries, 10_000));
    if (body.job === 'purge')
      return retries < PURGE_RETRIES ? retryLater(wait / 1_000) : queuePurge(body.issueIds);
    return retries < RETRIES && wait <= MINUTE ? retryLater(wait / 1_000) : undefined;
  }
}
