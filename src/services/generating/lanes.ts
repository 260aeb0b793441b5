import { mapLimited, together } from '../../core/batching/batches';
import type { Lane } from '../../core/generators/results';
import type { JiraIssue } from '../../jira/issue-records';
import { BACKGROUND } from '../../jira/request';
import { searchesAtOnce, searchPage } from '../../jira/search';
import { planFetch } from '../caching/fetch-plan';
import { storeIssues } from '../caching/issue-cache';
import type { Work } from './work';

export const newLane = (jql: string, idsOnly?: boolean): Lane => ({ jql, ids: [], idsOnly });

export interface Driving {
  /** Asked before each round of pages. */
  goOn?: () => boolean;
  onIssue?: (issue: JiraIssue) => void;
}

/**
 * Reads searches side by side, a page of each at a time, and caches their issues. Jira charges the same for an issue's
 * id as for its fields, but gives only about a hundred with fields a page. A round is stored while the next is fetched.
 */
export async function driveLanes(
  work: Work,
  lanes: readonly Lane[],
  { goOn = () => true, onIssue }: Driving = {},
): Promise<void> {
  if (lanes.every(({ done }) => done)) return;
  const plan = await planFetch(BACKGROUND, work.fields);
  const fetched: JiraIssue[] = [];
  let fetchedAt = Date.now();
  const store = async (): Promise<void> => {
    const [issues, at] = [fetched.splice(0), fetchedAt];
    if (issues.length > 0) await storeIssues(plan, issues, at);
  };
  const advance = async (lane: Lane): Promise<void> => {
    work.checkTime();
    const { issues, nextPageToken } = await searchPage(BACKGROUND, lane.jql, {
      fields: lane.idsOnly ? undefined : plan.jiraFields,
      nextPageToken: lane.nextPageToken,
    });
    Object.assign(lane, { nextPageToken, done: !nextPageToken });
    for (const issue of issues) {
      lane.ids.push(issue.id);
      onIssue?.(issue);
    }
    if (!lane.idsOnly) fetched.push(...issues);
  };
  try {
    for (let open; (open = lanes.filter(({ done }) => !done)).length > 0 && goOn();) {
      // The lanes that are furthest behind go first, so that none is left to finish alone.
      const round = open.sort((a, b) => a.ids.length - b.ids.length).slice(0, searchesAtOnce());
      const storing = store();
      fetchedAt = Date.now();
      await together([storing, mapLimited(round, round.length, advance)]);
    }
  } finally {
    await store();
  }
}
