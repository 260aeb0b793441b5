import { optional } from '../services/platform/error-reports';
import { metered } from '../services/platform/invocation';
import { runMigrations, setUpSite } from '../services/platform/set-up';
import { checkPoliciesIfDue } from '../services/policies/check-policies';
import { reconcile, resumeWork } from '../services/syncing/reconcile';
import { reportIfOverdue, reportPersonalData } from '../services/upkeep/personal-data';
import { runUpkeep } from '../services/upkeep/upkeep';
import { retryLater } from './retry';

/** On install and upgrade. Should the retries run out, a schedule or the first visitor finishes the job. */
export async function setUp(): Promise<unknown> {
  return (await optional('set-up', setUpSite())) ? undefined : retryLater(60);
}

async function scheduled(name: string, ...jobs: (() => Promise<void>)[]): Promise<void> {
  if (!(await optional(name, runMigrations()))) return;
  for (const job of jobs) await optional(name, metered(job));
}

export const everyFiveMinutes = (): Promise<void> => scheduled('resume', resumeWork);

export const everyHour = (): Promise<void> =>
  scheduled('upkeep', checkPoliciesIfDue, runUpkeep, reconcile, reportIfOverdue);

export const everyWeek = (): Promise<void> => scheduled('personal-data', reportPersonalData);
