import { addEventHints, type NewHint } from '../../storage/hints';
import { pushJobs } from '../../storage/queue';
import { isMissingTable } from '../../storage/schema';
import { optional } from '../platform/error-reports';

export type EventHint = Pick<NewHint, 'kind' | 'subjectId'>;

/** Events of one window share one sync. */
const WINDOW_MS = 4_000;

/** Records that something may have changed. If the queue event is lost, the five-minute schedule finds the hints. */
export async function noteEvent(hints: readonly EventHint[]): Promise<void> {
  const window = Math.floor(Date.now() / WINDOW_MS);
  try {
    if (!(await addEventHints(hints, window))) return;
  } catch (error) {
    // Before set-up there is no lens to keep current.
    if (isMissingTable(error)) return;
    throw error;
  }
  await optional('queue', pushJobs([{ job: 'sync' }], Math.max(0, (window + 1) * WINDOW_MS - Date.now())));
}
