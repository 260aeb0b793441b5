import { together } from '../../core/batching/batches';
import type { Lane } from '../../core/generators/results';
import type { JiraIssue } from '../../jira/issue-records';
import { BACKGROUND } from '../../jira/request';
import { searchesAtOnce, searchPage } from '../../jira/search';
import type { IssueRecord } from '../../storage/issues';
import { planFetch } from '../caching/fetch-plan';
import { storeIssues } from '../caching/issue-cache';
import type { Work } from './work';

/** Issues are stored once this many have come, and no page is asked for while twice as many wait. */
const ISSUES_PER_STORE = 500;

export const newLane = (jql: string, idsOnly?: boolean): Lane => ({ jql, ids: [], idsOnly });

export interface Driving {
  /** Asked before each page. */
  goOn?: () => boolean;
  onIssue?: (issue: JiraIssue) => void;
  onStored?: (issues: IssueRecord[]) => Promise<void>;
}

/**
 * Reads searches side by side and caches their issues. Jira charges the same for an issue's id as for its fields, but
 * gives only about a hundred with fields a page. No lane waits for another, and storing goes on beside them.
 */
export async function driveLanes(
  work: Work,
  lanes: readonly Lane[],
  { goOn = () => true, onIssue, onStored }: Driving = {},
): Promise<void> {
  const idle = lanes.filter(({ done }) => !done);
  if (idle.length === 0) return;
  const plan = await planFetch(BACKGROUND, work.fields);
  const failures: unknown[] = [];
  const fail = (error: unknown): void => void failures.push(error);
  const fetched: JiraIssue[] = [];
  let [fetchedAt, storing] = [Infinity, Promise.resolve()];

  const store = async (least: number): Promise<void> => {
    if (fetched.length < least) return;
    const [issues, at] = [fetched.splice(0), fetchedAt];
    fetchedAt = Infinity;
    const stored = await storeIssues(plan, issues, at);
    await onStored?.(stored);
  };
  const advance = async (lane: Lane): Promise<void> => {
    work.checkTime();
    const askedAt = Date.now();
    const { issues, nextPageToken } = await searchPage(BACKGROUND, lane.jql, {
      fields: lane.idsOnly ? undefined : plan.jiraFields,
      nextPageToken: lane.nextPageToken,
    });
    Object.assign(lane, { nextPageToken, done: !nextPageToken });
    for (const issue of issues) {
      lane.ids.push(issue.id);
      onIssue?.(issue);
    }
    if (nextPageToken) idle.push(lane);
    if (lane.idsOnly) return;
    fetched.push(...issues);
    fetchedAt = Math.min(fetchedAt, askedAt);
  };
  const drive = async (): Promise<void> => {
    while (failures.length === 0 && goOn()) {
      // The lane that is furthest behind goes first, so that none is left to finish alone.
      const lane = idle.sort((a, b) => a.ids.length - b.ids.length).shift();
      if (!lane) return;
      await advance(lane);
      const underWay = storing;
      storing = storing.then(() => store(ISSUES_PER_STORE)).catch(fail);
      if (fetched.length >= 2 * ISSUES_PER_STORE) await underWay;
    }
  };
  await together(Array.from({ length: searchesAtOnce() }, () => drive().catch(fail)));
  await storing;
  await store(1);
  if (failures.length > 0) throw failures[0];
}
