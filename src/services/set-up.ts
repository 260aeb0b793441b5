import { LensError } from '../contract/errors';
import { deadline } from '../jira/invocation';
import { migrate } from '../storage/schema';

/** How long a person's call may spend on migrations before it answers that set-up goes on. */
const LAZY_MS = 3_000;

export const runMigrations = (): Promise<boolean> => migrate(deadline(5_000));

export async function requireSchema(): Promise<void> {
  if (await migrate(Date.now() + LAZY_MS)) return;
  throw new LensError('SETTING_UP', 'Lens is setting itself up on this site. This takes about a minute.');
}
