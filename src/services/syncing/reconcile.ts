import { DAY, HOUR } from '../../contract/time';
import { deleteOldHints, readDueHints, SITE } from '../../storage/hints';
import { readLensesInUse } from '../../storage/lenses-in-use';
import { pushJobs } from '../../storage/queue';
import { addRequests } from '../../storage/runs';
import { readSweptAt, writeSweptAt } from '../../storage/sweep-marks';
import { refreshFields } from '../caching/fields';
import { allAlone } from '../platform/each-alone';
import { queueWaitingRuns } from '../runs/waiting-runs';
import { findProjectsBack } from './projects';
import { sweepChanges, sweepSecured } from './sweeps';

/** With an hourly schedule, this keeps each lens in use checked within a day. */
const CHECK_AFTER_MS = 22 * HOUR;

/** Every five minutes: looks for newly secured issues, and takes up whatever was paused, lost or left for later. */
export async function resumeWork(): Promise<void> {
  const reading = readLensesInUse();
  // Should the lenses not be read, some may well be in use.
  const inUse = await reading.then(
    (lenses) => lenses.length > 0,
    () => true,
  );
  await allAlone(
    async () => inUse && sweepSecured(),
    async () => (await readDueHints(SITE, 1)).length > 0 && pushJobs([{ job: 'sync' }]),
    async () => queueWaitingRuns(await reading),
  );
}

async function dailyChores(): Promise<void> {
  if (Date.now() - ((await readSweptAt('fields')) ?? 0) < DAY) return;
  await allAlone(refreshFields, findProjectsBack);
  await writeSweptAt('fields', Date.now());
}

/** Every hour. Jira is asked only while some lens is in use. */
export async function reconcile(): Promise<void> {
  const lenses = await readLensesInUse();
  if (lenses.length === 0) return deleteOldHints();
  const check = async (): Promise<void> => {
    const due = lenses.filter(({ checkedAt = Infinity }) => checkedAt < Date.now() - CHECK_AFTER_MS);
    if (due.length === 0) return;
    await addRequests(
      due.map(({ lensId }) => lensId),
      { full: true },
    );
    await queueWaitingRuns();
  };
  await allAlone(sweepChanges, deleteOldHints, check, dailyChores);
}
