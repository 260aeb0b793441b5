import type { Health } from '../../contract/admin';
import { together } from '../../core/batching/batches';
import { storageLimitBytes } from '../../jira/invocation';
import { readSpending } from '../../jira/rate-limiter';
import { audited } from '../../storage/audit-trail';
import { readBlockedProjects } from '../../storage/blocked-projects';
import { pushJobs } from '../../storage/queue';
import { readSchemaProgress, SCHEMA_VERSION } from '../../storage/schema';
import { countWaitingHints, readFailingLenses, readStorageBytes } from '../../storage/site-overview';
import { readSweptAt } from '../../storage/sweep-marks';
import { findPeople } from '../people/people';
import { allAlone } from '../platform/each-alone';
import { optional } from '../platform/error-reports';
import { checkPolicies } from '../policies/check-policies';
import { WHY_FAILED } from '../runs/failures';
import { rerunLensesInUse } from '../runs/waiting-runs';
import { sweepChanges } from '../syncing/sweeps';
import { findHeaviest } from './heaviest';

export async function getHealth(adminId: string): Promise<Health> {
  const [points, usedBytes, { version }, backlog, failing, blockedProjects, policyCheckedAt] = await together(
    [
      readSpending(),
      optional('health', readStorageBytes()),
      readSchemaProgress(),
      countWaitingHints(),
      readFailingLenses(),
      readBlockedProjects(),
      readSweptAt('policies'),
    ],
  );
  const people = await findPeople(
    failing.map(({ ownerId }) => ownerId),
    adminId,
  );
  return {
    points,
    storage: { usedBytes: usedBytes ?? null, limitBytes: storageLimitBytes() },
    schema: { version, expected: SCHEMA_VERSION },
    backlog,
    heaviest: await findHeaviest(adminId),
    failing: failing.map(({ id, name, ownerId, failure, finishedAt }) => ({
      id,
      name,
      owner: people(ownerId),
      reason: `${failure ? WHY_FAILED[failure] : "Jira refuses a generator's query"}.`,
      lastRunAt: finishedAt === null ? null : Number(finishedAt),
    })),
    blockedProjects,
    policyCheckedAt: policyCheckedAt ?? null,
  };
}

export const requestResync = (actorId: string): Promise<void> =>
  audited([{ actorId, action: 'resync' }], () => pushJobs([{ job: 'resync' }]));

export const resync = (): Promise<void> => allAlone(checkPolicies, sweepChanges, rerunLensesInUse);
