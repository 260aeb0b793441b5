import { addEventHints, type NewHint } from '../../storage/hints';
import { markStale } from '../../storage/issue-states';
import { pushJobs } from '../../storage/queue';
import { isMissingTable } from '../../storage/schema';
import { optional } from '../platform/error-reports';

export type EventHint = Pick<NewHint, 'kind' | 'subjectId' | 'projectId' | 'aspects'>;

/** Events of one window share one sync, which makes at most 120 of the queue's 500 events a minute. */
const WINDOW_MS = 500;
/** For the statement of a window's last event to land. */
const LANDING_MS = 100;

export const altersAccess = ({ kind }: EventHint): boolean => kind === 'access' || kind === 'deleted';

/** Says whether a sync will see the hints. */
async function joinWindow(hints: readonly EventHint[]): Promise<boolean> {
  const window = Math.floor(Date.now() / WINDOW_MS);
  const until = (window + 1) * WINDOW_MS + LANDING_MS;
  if (!(await addEventHints(hints, window))) return Date.now() <= until;
  await optional('queue', pushJobs([{ job: 'sync', until }]));
  return true;
}

/**
 * Records that something may have changed. A window's first event starts a sync at once, which stays until the window
 * is over. If the queue event is lost, the five-minute schedule finds the hints.
 */
export async function noteEvent(hints: readonly EventHint[]): Promise<void> {
  try {
    // Here and now, without Jira or the queue: whatever stops the rest, nobody sees these on an old decision.
    await markStale(
      hints.filter(altersAccess).map(({ subjectId }) => subjectId),
      true,
    );
    // Hints that land after their window's sync has left join the next one.
    if (!(await joinWindow(hints))) await joinWindow([]);
  } catch (error) {
    // Before set-up there is no lens to keep current.
    if (!isMissingTable(error)) throw error;
  }
}
