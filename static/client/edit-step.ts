import { LensError } from '../../src/contract/errors';
import type { Issue } from '../../src/contract/issues';
import type { Direction } from '../../src/core/tree/undo-stacks';
import type { Connection } from './connection';
import { type ChangeOutcome, changesBack } from './issue-changes';
import type { IssueEdits } from './issue-edits';
import type { JiraStep } from './undoing';

export interface StepWords {
  /** As in "Undo edit". */
  name: string;
  /** As in "Undid the edit of Summary of APP-1". */
  what: string;
}

const MOST_LISTED = 5;
export const HIDDEN_PARENT = 'Its former parent is hidden from you, so Lens cannot put that back.';

/** One sentence for each of the first few issues that were refused. */
export function refusalsInWords(reasons: readonly { issue: Issue; reason: string }[]): string {
  const listed = reasons.slice(0, MOST_LISTED).map(({ issue, reason }) => `${issue.key}: ${reason}`);
  return [
    ...listed,
    ...(reasons.length > MOST_LISTED ? [`And ${reasons.length - MOST_LISTED} more.`] : []),
  ].join(' ');
}

/** Changes to fields as one step to undo. */
export function editStep(
  connection: Connection,
  edits: IssueEdits,
  words: StepWords,
  outcomes: Promise<readonly ChangeOutcome[]>,
): JiraStep {
  const takeBack = async (direction: Direction): Promise<ChangeOutcome[]> => {
    const [doing, done] = direction === 'undo' ? ['Undoing', 'Undid'] : ['Redoing', 'Redid'];
    connection.announce(`${doing} ${words.what}`);
    const earlier = await outcomes;
    const back = await edits.change(changesBack(earlier));
    const reasons = [
      ...back.flatMap(({ issue, refusal }) => (refusal ? { issue, reason: refusal.error } : [])),
      ...earlier.flatMap(({ issue, hadHiddenParent }) =>
        hadHiddenParent ? { issue, reason: HIDDEN_PARENT } : [],
      ),
    ];
    connection.announce(reasons.length > 0 ? '' : `${done} ${words.what}`);
    if (reasons.length > 0)
      connection.showError(
        new LensError('CONFLICT', refusalsInWords(reasons)),
        `Could not ${direction} ${words.what}`,
      );
    return back;
  };
  return {
    name: words.name,
    made: outcomes.then((all) => all.some(({ made }) => made.length > 0)),
    reverse: (direction) => editStep(connection, edits, words, takeBack(direction)),
  };
}
