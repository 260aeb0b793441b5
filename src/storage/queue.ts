import { Queue } from '@forge/events';
import { chunks } from '../core/batching/batches';

/** Events queued by one release reach the next, so these shapes only ever grow. */
export type Job =
  | { job: 'sync'; until?: number }
  | { job: 'sweep'; payer?: string }
  | { job: 'resume' | 'resync' | 'check-policies' | 'recheck-policies' }
  | { job: 'run'; lensId: string }
  | { job: 'purge'; issueIds: string[] };

const EVENTS_PER_PUSH = 50;

/** Few enough runs to leave SQL to people, and one of any other kind, or two would pay Jira for the same work. */
const concurrencyOf = ({ job }: Job): { key: string; limit: number } => ({
  key: job,
  limit: job === 'run' ? 3 : 1,
});

export async function pushJobs(jobs: readonly Job[], delayMs = 0): Promise<void> {
  const queue = new Queue<Job>({ key: 'lens-jobs' });
  const delayInSeconds = Math.ceil(delayMs / 1_000);
  for (const batch of chunks(jobs, EVENTS_PER_PUSH)) {
    await queue.push(
      batch.map((body) => ({
        body,
        delayInSeconds,
        concurrency: concurrencyOf(body),
      })),
    );
  }
}
