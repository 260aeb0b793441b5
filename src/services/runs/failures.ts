import { ShareSpent } from '../../jira/budget';
import { failedWith, JiraError } from '../../jira/jira-error';
import type { RunFailure } from '../../storage/runs';
import { CACHE_FULL, CacheFull } from '../quotas/cached-issues';

export function failureOf(error: unknown): RunFailure {
  if (error instanceof ShareSpent) return 'share';
  if (error instanceof CacheFull) return 'quota';
  if (failedWith(error, 'throttled')) return 'throttled';
  if (failedWith(error, 'outage')) return 'outage';
  return error instanceof JiraError ? 'refused' : 'fault';
}

export const WHY_FAILED: Record<RunFailure, string> = {
  throttled: "Lens has reached the share of Jira's hourly limit that background work may use",
  share: "The person whose generators these are has used their share of Jira's hourly limit",
  quota: CACHE_FULL,
  outage: 'Jira is not answering',
  refused: 'Jira did not let Lens read issues; a Jira admin can check the app under Manage apps',
  fault: 'Lens could not save the result',
};
