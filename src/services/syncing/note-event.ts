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
    const window = Math.floor(Date.now() / WINDOW_MS);
    const until = (window + 1) * WINDOW_MS + LANDING_MS;
    const first = await addEventHints(hints, window);
    if (first || Date.now() > until) await optional('queue', pushJobs([{ job: 'sync', until }]));
  } catch (error) {
    // Before set-up there is no lens to keep current.
    if (!isMissingTable(error)) throw error;
  }
}
