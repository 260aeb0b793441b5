import { LensError } from '../../../src/contract/errors';
import type { Move } from '../../../src/core/schedule/schedule';
import { dateChanges } from '../../client/date-changes';
import { refusalsInWords } from '../../client/edit-step';
import type { Scheduled } from '../../client/lens-schedule';
import type { LensPage } from '../../page/feature';
import { counted } from '../../ui/counted';
import { showError } from '../../ui/flags';
import { withFieldNames } from './date-refusals';
import { barInWords } from './plan-words';

/** Writes the dates as one step to undo, and says how that went. Gives the ids of the issues that Jira would not move. */
export async function writeMoves(
  { client, current, announce }: LensPage,
  { issues, stored }: Scheduled,
  moves: readonly Pick<Move, 'id' | 'to'>[],
): Promise<string[]> {
  const changes = dateChanges(moves, issues, stored.fields);
  const [first, second] = changes;
  if (!first) return [];
  const which = second ? counted(changes.length, 'issue') : first.issue.key;
  const bar = second ? undefined : moves.find(({ id }) => id === first.issue.id)?.to;
  announce(bar ? `${which} is now ${barInWords(bar)}` : `Moved ${which}`);
  const outcomes = await client.changeIssues(changes, {
    name: 'date change',
    what: `the date change of ${which}`,
  });
  const refused = withFieldNames(outcomes, changes, current.fieldById).flatMap(({ issue, refusal }) =>
    refusal ? { issue, reason: refusal.error } : [],
  );
  if (refused.length > 0) {
    announce('');
    const title = second ? `Could not move ${refused.length} of ${which}` : `Could not move ${which}`;
    showError(new LensError('CONFLICT', refusalsInWords(refused)), title);
  }
  return refused.map(({ issue }) => issue.id);
}
