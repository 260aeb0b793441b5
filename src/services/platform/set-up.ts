import { LensError } from '../../contract/errors';
import { deadline } from '../../jira/invocation';
import { pushJobs } from '../../storage/queue';
import { migrate } from '../../storage/schema';

/** How long a person's call may spend on migrations before it answers that set-up goes on. */
const LAZY_MS = 3_000;

export const runMigrations = (): Promise<boolean> => migrate(deadline(5_000));

export async function requireSchema(): Promise<void> {
  if (await migrate(Date.now() + LAZY_MS)) return;
  throw new LensError('SETTING_UP', 'Lens is setting itself up on this site. This takes about a minute.');
}

/** Says whether it is done. The policy check is queued, because Jira may refuse the app for minutes after an install. */
export async function setUpSite(): Promise<boolean> {
  if (!(await runMigrations())) return false;
  await pushJobs([{ job: 'check-policies' }]);
  return true;
}
