import { LensError, type Refusal } from '../../contract/errors';

/** One answer for an issue that is missing and for one that is hidden from the caller. */
export const issueNotShown = (): LensError =>
  new LensError('NOT_FOUND', 'Jira does not have that issue, or does not show it to you.');

export function refusalOf(error: unknown): Refusal {
  if (error instanceof LensError) return { error: error.message, code: error.code };
  throw error;
}
