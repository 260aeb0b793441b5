import { MINUTE } from '../../contract/time';
import { fetchBrowsableProjectIds } from '../../jira/permissions';
import { asUser } from '../../jira/request';
import { pushJobs } from '../../storage/queue';
import { requestRunsOfAuthor } from '../../storage/runs';
import { readOwnScope, type Scope, writeScope } from '../../storage/scopes';
import { optional } from '../platform/error-reports';

/** As long as a BROWSE decision is fresh, so that a cached open asks Jira nothing. */
const FRESH_MS = 15 * MINUTE;

async function ask(accountId: string, known: Scope | undefined): Promise<boolean> {
  const scope = { at: Date.now(), projectIds: await fetchBrowsableProjectIds(asUser(accountId)) };
  await writeScope(accountId, scope);
  if (!known || known.projectIds.join() === scope.projectIds.join()) return false;
  await requestRunsOfAuthor(accountId);
  await optional('queue', pushJobs([{ job: 'resume' }]));
  return true;
}

/** For a person who saves a query. Their other queries follow the answer too. */
export async function learnScope(accountId: string): Promise<void> {
  await ask(accountId, (await readOwnScope(accountId)).scope);
}

/** For a person who opens a lens: one KVS read, and for an author now and then one point. Says whether it changed. */
export async function renewScope(accountId: string): Promise<boolean> {
  const { scope, doubtedAt } = await readOwnScope(accountId);
  if (!scope || scope.at > Math.max(doubtedAt, Date.now() - FRESH_MS)) return false;
  return ask(accountId, scope);
}
