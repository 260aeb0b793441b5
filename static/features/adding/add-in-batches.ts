import type { Issue } from '../../../src/contract/issues';
import { MAX_KEYS_PER_CALL } from '../../../src/contract/limits';
import type { SkippedKey } from '../../../src/contract/rows';

/** `known` holds those of the keys' issues that the search has already fetched. */
export type AddIssues = (keys: string[], known: Issue[]) => Promise<{ skipped: SkippedKey[] }>;

export interface Outcome {
  added: number;
  skipped: SkippedKey[];
  /** The keys from the failed batch on. */
  unsent: string[];
}

/** Reports after each batch, so that a failure part-way leaves a true account of what went in. */
export async function addInBatches(
  keys: string[],
  known: Issue[],
  add: AddIssues,
  report: (outcome: Outcome) => void,
): Promise<Outcome> {
  let outcome: Outcome = { added: 0, skipped: [], unsent: keys };
  while (outcome.unsent.length > 0) {
    const batch = outcome.unsent.slice(0, MAX_KEYS_PER_CALL);
    const { skipped } = await add(
      batch,
      known.filter(({ key }) => batch.includes(key)),
    );
    outcome = {
      added: outcome.added + batch.length - skipped.length,
      skipped: [...outcome.skipped, ...skipped],
      unsent: outcome.unsent.slice(batch.length),
    };
    report(outcome);
  }
  return outcome;
}
