import { LensError, type Refusal } from '../../contract/errors';
import { deadline } from '../../jira/invocation';

/** No change of an issue starts with less of the invocation left. */
const RESERVE_MS = 10_000;

/** Gives a check to make before each issue of a call. It throws once the call has too little time for another. */
export function timeCheck(): () => void {
  const until = deadline(RESERVE_MS);
  return () => {
    if (Date.now() > until)
      throw new LensError('JIRA_UNAVAILABLE', 'Jira was too slow for this issue to be reached. Try again.');
  };
}

/** One answer for an issue that is missing and for one that is hidden from the caller. */
export const issueNotShown = (): LensError =>
  new LensError('NOT_FOUND', 'Jira does not have that issue, or does not show it to you.');

export function refusalOf(error: unknown): Refusal {
  if (error instanceof LensError) return { error: error.message, code: error.code };
  throw error;
}
