import { STORY_POINTS } from '../../contract/base-fields';
import type { Purpose } from '../../contract/generators';
import type { PortableView } from '../../contract/transfer';
import type { Column } from '../../contract/views';
import { together } from '../../core/batching/batches';
import { STANDARD_VIEW } from '../../core/views/view-fields';
import { failedWith } from '../../jira/jira-error';
import { asUser } from '../../jira/request';
import { countIssues } from '../../jira/search';
import { useFields } from '../caching/fields';

/** Up to so many issues every level is open, or two are. More start with one. */
const [ALL_OPEN_UP_TO, TWO_OPEN_UP_TO] = [40, 200];

const VIEWS: Record<Purpose, { name: string; columns: string[] }> = {
  roadmap: { name: 'Roadmap', columns: ['status', 'progress', STORY_POINTS, 'duedate', 'assignee'] },
  backlog: { name: 'Backlog', columns: ['status', 'progress', STORY_POINTS, 'priority', 'assignee'] },
  workload: { name: 'Workload', columns: ['status', STORY_POINTS, 'priority', 'duedate'] },
  release: { name: 'Release', columns: ['status', 'progress', STORY_POINTS, 'priority', 'assignee'] },
};

async function anyHas(accountId: string, where: string, clause: string): Promise<boolean> {
  try {
    return (await countIssues(asUser(accountId), `(${where}) AND ${clause} is not EMPTY`)) > 0;
  } catch (error) {
    // Jira refuses a search by a field that none of the person's projects has.
    if (failedWith(error, 'rejected')) return false;
    throw error;
  }
}

async function usesPoints(accountId: string, where: string): Promise<boolean> {
  const [points] = await useFields(asUser(accountId), [STORY_POINTS]);
  for (const id of points?.sources ?? [])
    if (await anyHas(accountId, where, `cf[${id.replace('customfield_', '')}]`)) return true;
  return false;
}

/** A view for a new lens, without columns that would be empty for its issues. */
export async function startingView(
  accountId: string,
  where: string,
  purpose: Purpose,
): Promise<PortableView> {
  const [count, hasPoints, hasDates] = await together([
    countIssues(asUser(accountId), where),
    usesPoints(accountId, where),
    anyHas(accountId, where, 'duedate'),
  ]);
  const { name, columns: ids } = VIEWS[purpose];
  const columns = ids.flatMap((id): Column | [] => {
    if (id === 'progress') return { kind: 'progress', id, by: hasPoints ? 'points' : 'count' };
    if (id === STORY_POINTS) return hasPoints ? { kind: 'field', id, field: id, total: 'sum' } : [];
    return id === 'duedate' && !hasDates ? [] : { kind: 'field', id, field: id };
  });
  const levels = count > TWO_OPEN_UP_TO ? 1 : count > ALL_OPEN_UP_TO ? 2 : undefined;
  return {
    name,
    isDefault: true,
    config: { ...STANDARD_VIEW, columns: [{ kind: 'tree', id: 'tree' }, ...columns], levels },
  };
}
