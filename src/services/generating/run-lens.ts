import type { RunPhase } from '../../contract/generators';
import { newId } from '../../contract/ids';
import { backoff, MINUTE } from '../../contract/time';
import { together } from '../../core/batching/batches';
import type { Results } from '../../core/generators/results';
import { deadline } from '../../jira/invocation';
import { deleteBlob, readBlob, writeBlob } from '../../storage/blobs';
import { deleteHints, distrustRecentLooks, type Hint, readDueHints } from '../../storage/hints';
import { type LensRecord, readLens } from '../../storage/lenses';
import { pushJobs } from '../../storage/queue';
import { type LeasedRun, RELEASED, takeLease, updateRun } from '../../storage/run-leases';
import { isAsked } from '../../storage/runs';
import { StoredTree } from '../../storage/tree-store';
import { announceChange } from '../live/live-updates';
import { optional, reportError } from '../platform/error-reports';
import { chargedTo, retryTimeOf } from '../platform/invocation';
import { freeChildrenOfVanished } from '../rows/deleted-issues';
import { failureOf } from '../runs/failures';
import { readResultsOf } from '../runs/results';
import { GATHER_MS, queueRun } from '../runs/run-requests';
import { Coverage } from './coverage';
import { generate } from './generate';
import { interestsOf } from './interests';
import { mostToPlace } from './query-order';
import { showSoFar, switchOn } from './switch-on';
import { OutOfTime, type Work } from './work';

/** Kept back from the invocation's time, for the step under way and for saving. */
const RESERVE_MS = 2 * MINUTE;
/** After these, and for any longer wait, the five-minute schedule takes over from the queue. */
const QUICK_RETRIES = 2;
const LONGEST_BACKOFF_MS = 10 * MINUTE;

/** Changed issues are followed outside the queue for no longer than this, so that one lens holds up no other. */
export const FOLLOWING_MS = 10_000;

export interface RunOptions {
  /** From a holder of the lease who is presumed dead. */
  takeOver?: boolean;
  /** Only follow changed issues, for no longer than until then. A run that was asked for is left to the queue. */
  followUntil?: number;
  /** Jira has just said that the lens's queries are valid. */
  vouched?: boolean;
}

async function startWork(
  run: LeasedRun,
  { tree, ownerId }: Pick<Work, 'tree' | 'ownerId'>,
  hints: Hint[],
  options: RunOptions,
): Promise<Work> {
  const [lastGood, draft] = await together([
    readResultsOf(run),
    run.draftId ? readBlob<{ results: Results }>(run.lensId, run.draftId) : undefined,
  ]);
  const until = Math.min(deadline(RESERVE_MS), options.followUntil ?? Infinity);
  const asked = isAsked(run);
  let [phase, shown] = [undefined as RunPhase | undefined, false];
  const work: Work = {
    ...{ tree, ownerId, lastGood, results: draft?.results ?? structuredClone(lastGood), fields: [] },
    ...{ asked, full: run.fullRequest > run.served, checkedAt: run.reconciledAt },
    payer: (asked && run.payer) || undefined,
    changed: new Set(hints.map(({ subjectId }) => subjectId)),
    coverage: new Coverage(tree.descendants(null), options.vouched ?? false),
    failedRows: new Set(),
    searched: draft !== undefined,
    checkTime: () => {
      if (Date.now() > until) throw new OutOfTime();
    },
    enter: async (next) => {
      if (asked && phase !== next) await updateRun(run, { phase: (phase = next) });
    },
    showSoFar: async (stored) => {
      // A page waits before it asks, which is time enough to store. The hints go out even if nothing was found.
      const announce = (): Promise<void> => announceChange(run.lensId);
      if (shown || phase !== 'searching') return void (await stored);
      shown = true;
      await together([announce(), stored.then(() => showSoFar(run, work))]);
      await announce();
    },
  };
  return work;
}

/** Keeps what the run has learnt, unless Jira's answers are in doubt, and says when to go on. */
async function suspend(run: LeasedRun, work: Work | undefined, error: unknown): Promise<void> {
  // Someone whose points run out during a Refresh must not stop the lens for the others, so its authors pay the rest.
  const handedOver = failureOf(error) === 'share' && work?.full && work.payer !== undefined;
  const failure = error instanceof OutOfTime || handedOver ? null : failureOf(error);
  if (failure) await reportError('run', error);
  const sound = failure === 'refused' ? undefined : work;
  if (sound) await optional('run', showSoFar(run, sound));
  const draftId = sound && (await optional('run', writeBlob(run.lensId, { results: sound.results })));
  const wait = failure
    ? Math.max(retryTimeOf(error) - Date.now(), Math.min(backoff(run.attempts, 10_000), LONGEST_BACKOFF_MS))
    : 0;
  const attempts = failure ? Math.min(run.attempts + 1, 20) : 0;
  await updateRun(run, {
    ...{ ...RELEASED, failure, attempts, not_before: Math.floor(Date.now() + wait) },
    ...{ draft_id: draftId ?? null, ...(handedOver && { payer: null }) },
  });
  if (run.draftId) await optional('run', deleteBlob(run.lensId, run.draftId));
  if (attempts <= QUICK_RETRIES && wait <= MINUTE)
    await optional('queue', pushJobs([{ job: 'run', lensId: run.lensId }], wait));
}

/** Says whether the lens's own run judges every change, so that the run's end tells nothing of what matched. */
async function serve(run: LeasedRun, lens: LensRecord, hints: Hint[], options: RunOptions): Promise<boolean> {
  const { lensId } = run;
  const startedAt = Date.now();
  let work: Work | undefined;
  try {
    const { tree, seq } = await StoredTree.read(lens);
    const interests = interestsOf(tree);
    const judgesAll = interests.watches.some(({ where }) => where === undefined);
    if (isAsked(run) || !options.vouched) await updateRun(run, { interests: JSON.stringify(interests) });
    const started = (work = await startWork(run, { tree, ownerId: lens.ownerId }, hints, options));
    const results = await chargedTo({ lensId, accountId: work.payer ?? interests.payerId }, async () => {
      const generated = await generate(started);
      if (started.full) await freeChildrenOfVanished(lens, tree);
      return generated;
    });
    const switched = await switchOn(run, work, results, {
      ...{ draft_id: null, failed_rows: JSON.stringify([...work.failedRows]), failure: null, attempts: 0 },
      // People are told of the runs that were asked for, and by their start: the rest depends on what matched.
      ...(work.asked && { served: run.requests, tree_seq: seq, finished_at: startedAt }),
      ...(work.full && { reconciled_at: startedAt }),
    });
    if (!switched) return false;
    if (run.draftId) await deleteBlob(lensId, run.draftId);
    await deleteHints(hints);
    if (work.searched) await distrustRecentLooks();
    await updateRun(run, RELEASED);
    return judgesAll;
  } catch (error) {
    await suspend(run, work, error);
    return false;
  }
}

/**
 * Serves a lens's requests and changed issues, unless another invocation is at it. Delivered twice, the second finds the
 * lease taken or nothing to do. Whatever comes meanwhile gets a run of its own.
 */
export async function runLens(lensId: string, options: RunOptions = {}): Promise<void> {
  const { takeOver = false, followUntil } = options;
  const onlyToFollow = followUntil !== undefined;
  const run = await takeLease(lensId, { leaseId: newId(), until: deadline(0), takeOver, onlyToFollow });
  if (!run) return onlyToFollow ? queueRun(lensId, GATHER_MS) : undefined;
  const read = await together([readLens(lensId), readDueHints(lensId, mostToPlace())]).catch(
    (error: unknown) => suspend(run, undefined, error),
  );
  if (!read) return;
  const [lens, hints] = read;
  if (lens?.state !== 'live') return void (await updateRun(run, RELEASED));
  const judgesAll = await serve(run, lens, hints, options);
  // Changes that came during this run are followed now, as only its hint will tell pages of them.
  if (isAsked(run)) await runLens(lensId, { followUntil: Date.now() + FOLLOWING_MS });
  else await queueRun(lensId, GATHER_MS);
  if (isAsked(run) || judgesAll) await announceChange(lensId);
}
