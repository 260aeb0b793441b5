import type { Result } from '../../../src/contract/calls';
import { LensError } from '../../../src/contract/errors';
import { invoke, loadContext } from '../../forge/bridge';

const MOST_TRIES = 3;

/** Asks Jira each time: it can show another issue without reloading this frame. */
export async function issueOnScreen(): Promise<string> {
  const { issue } = (await loadContext()).extension as { issue?: { id?: string | number } };
  if (!issue?.id) throw new LensError('INVALID', 'Jira did not say which issue this is. Reload the page.');
  return String(issue.id);
}

/** An answer counts only if its issue is still on screen when it comes. */
export async function findForScreen(): Promise<Result<'findInLenses'>> {
  let issueId = await issueOnScreen();
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const answer = await invoke('findInLenses', { issueId });
    issueId = await issueOnScreen();
    if (answer.issueId === issueId) return answer;
  }
  throw new LensError('CONFLICT', 'The issue on screen kept changing while its lenses were loading.');
}
