import { InvocationError, InvocationErrorCode } from '@forge/events';
import { optional } from '../services/error-reports';
import { runMigrations } from '../services/set-up';
import { runUpkeep } from '../services/upkeep';

/** On install and upgrade. Should the retries run out, the schedule or the first visitor finishes the job. */
export async function setUp(): Promise<InvocationError | undefined> {
  if (await optional('set-up', runMigrations())) return undefined;
  return new InvocationError({ retryAfter: 60, retryReason: InvocationErrorCode.FUNCTION_RETRY_REQUEST });
}

export async function upkeep(): Promise<void> {
  if (await optional('upkeep', runMigrations())) await runUpkeep();
}
