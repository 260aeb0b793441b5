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

/** Forge may record a scheduled run without one as failed. */
interface Status {
  statusCode: number;
}

async function scheduled(name: string, ...jobs: (() => Promise<void>)[]): Promise<Status> {
  if (await optional(name, runMigrations())) for (const job of jobs) await optional(name, metered(job));
  return { statusCode: 204 };
}

export const everyFiveMinutes = (): Promise<Status> => scheduled('resume', resumeWork);

export const everyHour = (): Promise<Status> =>
  scheduled('upkeep', checkPoliciesIfDue, runUpkeep, reconcile, reportIfOverdue);

export const everyWeek = (): Promise<Status> => scheduled('personal-data', reportPersonalData);
