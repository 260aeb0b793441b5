import type { RunPhase } from '../../contract/generators';
import { newId } from '../../contract/ids';
import { backoff, MINUTE } from '../../contract/time';
import {
  activeGenerator,
  extendersAmong,
  generatorsAmong,
  issueIdsInResults,
  noResults,
  type Results,
} from '../../core/generators/results';
import type { PlacedTree } from '../../core/tree/placed-tree';
import { deadline } from '../../jira/invocation';
import { deleteBlob, readBlob, writeBlob } from '../../storage/blobs';
import { deleteHints, distrustRechecks, type Hint, HINTS_PER_READ, readDueHints } from '../../storage/hints';
import { addGenerated, deleteGenerated, readGenerated } from '../../storage/holdings';
import { readLens } from '../../storage/lenses';
import type { Interests } from '../../storage/lenses-in-use';
import { pushJobs } from '../../storage/queue';
import { addRequests, readRun, RELEASED, type Run, takeLease, updateRun } from '../../storage/runs';
import { StoredTree } from '../../storage/tree-store';
import { announceChange } from '../live/live-updates';
import { optional, reportError } from '../platform/error-reports';
import { retryTimeOf } from '../platform/invocation';
import { freeChildrenOfVanished } from '../rows/deleted-issues';
import { failureOf } from '../runs/failures';
import { readResults, type StoredResults } from '../runs/results';
import { queueRun } from '../runs/run-requests';
import { generate } from './generate';
import { OutOfTime, type Work } from './work';

/** Kept back from the invocation's time, for the step under way and for saving. */
const RESERVE_MS = 2 * MINUTE;
/** After these, and for any longer wait, the five-minute schedule takes over from the queue. */
const QUICK_RETRIES = 2;
const LONGEST_BACKOFF_MS = 10 * MINUTE;

/** A run that was cut short. `fullRequest` is the request for a full run that it was serving, if any. */
interface Draft {
  results: Results;
  fullRequest: number;
}

function interestsOf(tree: PlacedTree): Interests {
  const rows = tree.descendants(null);
  const kinds = extendersAmong(rows).map(({ kind }) => kind);
  return {
    queries: generatorsAmong(rows, 'jql').flatMap((row) => activeGenerator(row)?.query?.where ?? []),
    children: kinds.includes('children'),
    links: kinds.some((kind) => kind !== 'children'),
    filters: generatorsAmong(rows, 'filter').length > 0,
  };
}

async function startWork(
  run: Run,
  tree: PlacedTree,
  lastGood: Results,
  hints: readonly Hint[],
): Promise<Work> {
  const full = run.fullRequest > run.served;
  const draft = run.draftId ? await readBlob<Draft>(run.lensId, run.draftId) : undefined;
  const resumed = draft && (!full || draft.fullRequest > run.served) ? draft.results : undefined;
  const until = deadline(RESERVE_MS);
  let phase: RunPhase | undefined;
  return {
    tree,
    lastGood,
    full,
    results: resumed ?? (full ? noResults() : structuredClone(lastGood)),
    changed: new Set(hints.map(({ subjectId }) => subjectId)),
    failedRows: new Set(),
    searched: resumed !== undefined,
    checkTime: () => {
      if (Date.now() > until) throw new OutOfTime();
    },
    enter: async (next) => {
      if (phase !== next) await updateRun(run, { phase: (phase = next) });
    },
  };
}

/** The index grows before the switch and shrinks after it, so it never lacks an issue that the results hold. */
async function switchOn(run: Run, work: Work, results: StoredResults, treeSeq: number): Promise<boolean> {
  const { lensId } = run;
  const held = issueIdsInResults(results);
  const indexed = work.full ? await readGenerated(lensId) : issueIdsInResults(work.lastGood);
  await addGenerated(
    lensId,
    [...held].filter((id) => !indexed.has(id)),
  );
  const same = JSON.stringify(results) === JSON.stringify(work.lastGood);
  const resultId = same ? run.resultId : await writeBlob(lensId, results);
  await updateRun(run, {
    ...{
      result_id: resultId,
      draft_id: null,
      served: run.requests,
      tree_seq: treeSeq,
      finished_at: Date.now(),
    },
    ...{ failed_rows: JSON.stringify([...work.failedRows]), failure: null, attempts: 0 },
    ...(work.full && { reconciled_at: Date.now() }),
  });
  if ((await readRun(lensId))?.leaseId !== run.leaseId) return false;
  await deleteGenerated(
    lensId,
    [...indexed].filter((id) => !held.has(id)),
  );
  for (const id of [run.draftId, !same && run.resultId]) if (id) await deleteBlob(lensId, id);
  return true;
}

/** Keeps what the run has learnt, unless Jira's answers are in doubt, and says when to go on. */
async function suspend(run: Run, work: Work | undefined, error: unknown): Promise<void> {
  const failure = error instanceof OutOfTime ? null : failureOf(error);
  if (failure) await reportError('run', error);
  const draft: Draft | undefined =
    work && failure !== 'refused'
      ? { results: work.results, fullRequest: work.full ? run.fullRequest : 0 }
      : undefined;
  const draftId = draft && (await optional('run', writeBlob(run.lensId, draft)));
  const wait = failure
    ? Math.max(retryTimeOf(error) - Date.now(), Math.min(backoff(run.attempts, 10_000), LONGEST_BACKOFF_MS))
    : 0;
  const attempts = failure ? Math.min(run.attempts + 1, 20) : 0;
  await updateRun(run, {
    ...RELEASED,
    failure,
    attempts,
    not_before: Math.floor(Date.now() + wait),
    draft_id: draftId ?? null,
  });
  if (run.draftId) await optional('run', deleteBlob(run.lensId, run.draftId));
  if (attempts <= QUICK_RETRIES && wait <= MINUTE)
    await optional('queue', pushJobs([{ job: 'run', lensId: run.lensId }], wait));
}

/**
 * Serves a lens's pending requests, unless another invocation is at it. Delivered twice, the second finds the lease
 * taken or nothing to do. A change made meanwhile is a new request, and gets a run of its own.
 */
export async function runLens(lensId: string, takeOver = false): Promise<void> {
  const run = await takeLease(lensId, newId(), deadline(0), takeOver);
  if (!run) return;
  let work: Work | undefined;
  try {
    const lens = await readLens(lensId);
    if (lens?.state !== 'live') return await updateRun(run, RELEASED);
    const stored = await StoredTree.read(lens);
    await updateRun(run, { interests: JSON.stringify(interestsOf(stored.tree)) });
    const [{ results: lastGood }, hints] = [await readResults(lensId), await readDueHints(lensId)];
    work = await startWork(run, stored.tree, lastGood, hints);
    const results = await generate(work, lastGood);
    if (work.full) await freeChildrenOfVanished(lens, stored.tree);
    if (!(await switchOn(run, work, results, stored.seq))) return;
    await deleteHints(hints);
    if (work.searched) await distrustRechecks();
    if (hints.length === HINTS_PER_READ) await addRequests([lensId], {});
    await updateRun(run, RELEASED);
    await queueRun(lensId);
  } catch (error) {
    await suspend(run, work, error);
  }
  await announceChange(lensId);
}
