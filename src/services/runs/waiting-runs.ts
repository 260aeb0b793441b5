import { type LensInUse, readLensesInUse } from '../../storage/lenses-in-use';
import { addRequests } from '../../storage/runs';
import { eachAlone } from '../platform/each-alone';
import { queueRun } from './run-requests';

/** At a time, to stay within the queue's rate. The next tick takes more. */
const RUNS_QUEUED = 150;

export async function queueWaitingRuns(lenses?: readonly LensInUse[]): Promise<void> {
  const waiting = (lenses ?? (await readLensesInUse())).filter((lens) => lens.waiting);
  await eachAlone(waiting.slice(0, RUNS_QUEUED), ({ lensId }) => queueRun(lensId));
}

export async function rerunLensesInUse(): Promise<void> {
  await addRequests(
    (await readLensesInUse()).map(({ lensId }) => lensId),
    { full: true },
  );
  await queueWaitingRuns();
}
