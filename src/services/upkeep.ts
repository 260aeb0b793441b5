import { deadline } from '../jira/invocation';
import {
  deleteExpiredLenses,
  deleteUnheldIssues,
  deleteUnusedBlobs,
  deleteUnusedFields,
  readLensesBehind,
  trimAuditTrail,
  trimLogs,
} from '../storage/clean-up';
import { StoredTree } from '../storage/tree-store';
import { optional } from './error-reports';

async function finishCommits(): Promise<void> {
  for (const lens of await readLensesBehind())
    await (await StoredTree.read(lens)).materialise(deadline(60_000));
}

/** Finishes what was cut off and deletes what has expired. One failing chore does not hold up the rest. */
export async function runUpkeep(): Promise<void> {
  for (const chore of [
    deleteExpiredLenses,
    finishCommits,
    trimLogs,
    trimAuditTrail,
    deleteUnusedBlobs,
    deleteUnheldIssues,
    deleteUnusedFields,
  ]) {
    await optional('upkeep', chore());
  }
}
