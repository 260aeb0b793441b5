import { Queue } from '@forge/events';
import { chunks } from '../tree/batches';

/** Events queued by one release reach the next, so these shapes only ever grow. */
export type Job = { job: 'sync' } | { job: 'sweep' } | { job: 'run'; lensId: string };

const EVENTS_PER_PUSH = 50;

/** One sync at a time, or two would pay Jira for the same hints; and few enough runs to leave SQL to people. */
const CONCURRENCY: Record<Job['job'], number> = { sync: 1, sweep: 1, run: 4 };

export async function pushJobs(jobs: readonly Job[], delayMs = 0): Promise<void> {
  const queue = new Queue<Job>({ key: 'lens-jobs' });
  const delayInSeconds = Math.ceil(delayMs / 1_000);
  for (const batch of chunks(jobs, EVENTS_PER_PUSH)) {
    await queue.push(
      batch.map((body) => ({
        body,
        delayInSeconds,
        concurrency: { key: body.job, limit: CONCURRENCY[body.job] },
      })),
    );
  }
}
