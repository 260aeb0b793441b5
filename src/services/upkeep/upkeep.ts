import { DAY } from '../../contract/time';
import { deadline } from '../../jira/invocation';
import {
  deleteExpiredLenses,
  deleteUnheldIssues,
  deleteUnusedBlobs,
  deleteUnusedFields,
  readLensesBehind,
  trimAuditTrail,
  trimLogs,
} from '../../storage/clean-up';
import { deleteUnnamedRefs } from '../../storage/ref-sweep';
import { readSweptAt, writeSweptAt } from '../../storage/sweep-marks';
import { StoredTree } from '../../storage/tree-store';
import { optional } from '../platform/error-reports';

async function finishCommits(): Promise<void> {
  for (const lens of await readLensesBehind())
    await (await StoredTree.read(lens)).materialise(deadline(60_000));
}

async function sweepRefsDaily(): Promise<void> {
  if (Date.now() - ((await readSweptAt('refs')) ?? 0) < DAY) return;
  await deleteUnnamedRefs();
  await writeSweptAt('refs', Date.now());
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
    sweepRefsDaily,
  ]) {
    await optional('upkeep', chore());
  }
}
