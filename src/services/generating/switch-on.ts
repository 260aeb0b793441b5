import {
  generatorsAmong,
  type InsertedList,
  issueIdsInResults,
  type Results,
} from '../../core/generators/results';
import { deleteBlob, writeBlob } from '../../storage/blobs';
import { addGenerated, deleteGenerated, readGenerated } from '../../storage/holdings';
import { updateRun } from '../../storage/run-leases';
import type { Run } from '../../storage/runs';
import type { Param } from '../../storage/sql';
import type { Work } from './work';

/**
 * Makes `results` the lens's own with one statement, which also sets `columns`. Says whether the lease still held. The
 * index grows before the switch and shrinks after it, so it never lacks an issue that the results hold.
 */
export async function switchOn(
  run: Run,
  work: Work,
  results: Results,
  columns: Record<string, Param> = {},
): Promise<boolean> {
  const { lensId, resultId: oldId } = run;
  const same = JSON.stringify(results) === JSON.stringify(work.lastGood);
  const held = issueIdsInResults(results);
  const indexed = work.full ? await readGenerated(lensId) : issueIdsInResults(work.lastGood);
  await addGenerated(
    lensId,
    [...held].filter((id) => !indexed.has(id)),
  );
  const resultId = same ? oldId : await writeBlob(lensId, results);
  if (!(await updateRun(run, { ...columns, result_id: resultId }))) return false;
  [run.resultId, work.lastGood] = [resultId, results];
  await deleteGenerated(
    lensId,
    [...indexed].filter((id) => !held.has(id)),
  );
  if (oldId && !same) await deleteBlob(lensId, oldId);
  return true;
}

/**
 * Adds what new inserters have found so far to the last good results. One that had rows keeps those until it is done,
 * and with a filter in the lens nothing is shown that it may then hide.
 */
export async function showSoFar(run: Run, work: Work): Promise<void> {
  if (generatorsAmong(work.tree.descendants(null), 'filter').length > 0) return;
  const { lastGood } = work;
  const found = Object.entries(work.results.lists).flatMap(([rowId, { ids }]): [string, InsertedList][] => {
    const shown = lastGood.lists[rowId];
    const isNew = !shown || shown.filling;
    return isNew && ids.length > (shown?.ids.length ?? 0)
      ? [[rowId, { source: '', ids: [...ids], truncated: false, filling: true }]]
      : [];
  });
  if (found.length > 0)
    await switchOn(run, work, { ...lastGood, lists: { ...lastGood.lists, ...Object.fromEntries(found) } });
}
