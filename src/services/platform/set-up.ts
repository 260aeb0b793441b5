import { LensError } from '../../contract/errors';
import { deadline } from '../../jira/invocation';
import type { GrantedLens } from '../../storage/grants';
import { type Gate, readGate } from '../../storage/lens-gate';
import { pushJobs } from '../../storage/queue';
import { isSchemaBehind, migrate, SCHEMA_VERSION } from '../../storage/schema';

/** How long a person's call may spend on migrations before it answers that set-up goes on. */
const LAZY_MS = 3_000;

export const runMigrations = (): Promise<boolean> => migrate(deadline(5_000));

export async function requireSchema(): Promise<void> {
  if (await migrate(Date.now() + LAZY_MS)) return;
  throw new LensError('SETTING_UP', 'Lens is setting itself up on this site. This takes about a minute.');
}

/** Gives a read that brings the schema's version with it. If that is behind, it migrates and reads again. */
export async function onCurrentSchema<Read extends Gate>(read: () => Promise<Read>): Promise<Read> {
  try {
    const first = await read();
    if (first.schemaVersion >= SCHEMA_VERSION) return first;
  } catch (error) {
    if (!isSchemaBehind(error)) throw error;
  }
  await requireSchema();
  return read();
}

export const gateOf = async (lensId: string, accountId: string): Promise<GrantedLens | undefined> =>
  (await onCurrentSchema(() => readGate(lensId, accountId))).found;

/** Says whether it is done. The policy check is queued, because Jira may refuse the app for minutes after an install. */
export async function setUpSite(): Promise<boolean> {
  if (!(await runMigrations())) return false;
  await pushJobs([{ job: 'check-policies' }]);
  return true;
}
