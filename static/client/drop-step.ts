import { LensError } from '../../src/contract/errors';
import type { Direction } from '../../src/core/tree/undo-stacks';
import type { Connection } from './connection';
import type { DropOutcome, Failure } from './drop-outcome';
import type { Drops } from './drops';
import { refusalsInWords, type StepWords } from './edit-step';
import type { JiraStep } from './undoing';

/** One error for all of them, with the first one's code. */
export const asError = (failures: readonly Failure[]): LensError =>
  new LensError(
    failures[0]?.code ?? 'INTERNAL',
    refusalsInWords(failures.map(({ issue, error }) => ({ issue, reason: error }))),
  );

/** A whole drop as one step to undo. */
export function dropStep(
  connection: Connection,
  drops: Drops,
  words: StepWords,
  outcome: Promise<DropOutcome>,
): JiraStep {
  const takeBack = async (direction: Direction): Promise<DropOutcome> => {
    const [doing, done] = direction === 'undo' ? ['Undoing', 'Undid'] : ['Redoing', 'Redid'];
    connection.announce(`${doing} ${words.what}`);
    const { back, lasting } = await outcome;
    const result = await drops.send(back);
    const failures = [...result.failures, ...lasting];
    connection.announce(failures.length > 0 ? '' : `${done} ${words.what}`);
    if (failures.length > 0) connection.showError(asError(failures), `Could not ${direction} ${words.what}`);
    return result;
  };
  return {
    name: words.name,
    made: outcome.then(({ changes }) => changes > 0),
    reverse: (direction) => dropStep(connection, drops, words, takeBack(direction)),
  };
}
