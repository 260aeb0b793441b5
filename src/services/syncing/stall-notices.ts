import type { Notice } from '../../contract/notices';
import { pushJobs } from '../../storage/queue';
import { readStall, writeStall } from '../../storage/stalled-sync';
import { WHY_FAILED } from '../runs/failures';

/** Tells a visitor that changes in Jira are held up. Jira may be back, so the first to come has them tried again. */
export async function stallNotices(): Promise<Notice[]> {
  const stall = await readStall();
  if (!stall) return [];
  if (!stall.retrying && stall.failure !== 'throttled') {
    await writeStall({ ...stall, retrying: true });
    await pushJobs([{ job: 'sync' }]);
  }
  const message = `${WHY_FAILED[stall.failure]}, so the latest changes in Jira may not show yet. Lens catches up by itself.`;
  return [{ code: 'SYNC_DELAYED', message }];
}
