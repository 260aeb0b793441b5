import { pause } from '../../contract/time';
import { together } from '../../core/batching/batches';
import type { InsertedList, Lane } from '../../core/generators/results';
import type { Query } from '../../core/tree/generator';
import { BACKGROUND } from '../../jira/request';
import { countIssues, searchesAtOnce, searchPage } from '../../jira/search';
import { readIdsToFetch } from '../../storage/issues';
import { planFetch } from '../caching/fetch-plan';
import { isExtra } from '../caching/fields';
import { storeIssues } from '../caching/issue-cache';
import { driveLanes, newLane } from './lanes';
import { canOrderLocally, LocalOrder, mergeInOrder } from './local-order';
import { endsOf, rangesOf } from './ranges';
import type { Work } from './work';

/** Up to here, reading page after page takes no longer than planning ranges. */
const ONE_LANE_UP_TO = 600;
const ISSUES_PER_LANE = 250;
const MOST_LANES = 30;
/** For the page to hear of the first rows and have them checked, before many lanes load Jira and SQL. */
const HEAD_START_MS = 2_000;

export interface Search {
  query: Query;
  /** The query's condition within its author's projects. */
  condition: string;
  /** How many issues the list may hold. */
  room: number;
}

const idsIn = (lanes: readonly Lane[]): string[] => [...new Set(lanes.flatMap(({ ids }) => ids))];

const areCached = async ({ fields }: Work, ids: string[]): Promise<boolean> =>
  (await readIdsToFetch(ids, { fields: fields.filter(isExtra), relations: false, unseen: true })).length ===
  0;

/** How to read what follows the first page. A new lane skips that page's issues, and so does not pay for them again. */
async function planRest(
  work: Work,
  { query, condition, room }: Search,
  first: Lane,
  wasCached: boolean,
): Promise<Lane[]> {
  const count = await countIssues(BACKGROUND, condition);
  if (count <= ONE_LANE_UP_TO) return [];
  const rest = (range: string[]): string =>
    `${[condition, ...range, `id not in (${first.ids.join(',')})`].join(' AND ')} ORDER BY ${query.orderBy}`;
  const [ends, orderable] = await together([endsOf(condition, 'key'), canOrderLocally(query)]);
  const sample = ends.map(({ id }) => id).filter((id) => !first.ids.includes(id));
  // With the far ends cached too, the rest most likely is, and ids alone come far faster.
  if (wasCached && sample.length > 0 && (await areCached(work, sample))) return [newLane(rest([]), true)];
  if (!orderable || count > room || searchesAtOnce() === 1) return [];
  const ranges = await rangesOf(condition, ends, Math.min(MOST_LANES, Math.ceil(count / ISSUES_PER_LANE)));
  return ranges.length > 1 ? ranges.map((range) => newLane(rest(range))) : [];
}

/** Reads the first page, shows it, and plans the rest meanwhile. */
async function begin(work: Work, search: Search, list: InsertedList, first: Lane): Promise<void> {
  const [plan, fetchedAt] = [await planFetch(BACKGROUND, work.fields), Date.now()];
  work.checkTime();
  const { issues, nextPageToken } = await searchPage(BACKGROUND, first.jql, { fields: plan.jiraFields });
  Object.assign(first, { ids: issues.map(({ id }) => id), nextPageToken, done: !nextPageToken });
  list.ids = [...first.ids];
  const wasCached = !first.done && (await areCached(work, first.ids));
  const shownAt = Date.now();
  const [, rest] = await together([
    work.showSoFar(storeIssues(plan, issues, fetchedAt)),
    first.done ? [] : planRest(work, search, first, wasCached),
  ]);
  if (rest.length === 0) return;
  Object.assign(first, { done: true, nextPageToken: undefined });
  list.lanes = [first, ...rest];
  if (work.payer && rest.length > 1) await pause(Math.max(0, shownAt + HEAD_START_MS - Date.now()));
}

/** The first lane comes before all others. Those are each in Jira's order, and are merged by their cached fields. */
async function inOrder(
  { query }: Search,
  order: LocalOrder | undefined,
  [first, ...rest]: readonly Lane[],
): Promise<string[] | undefined> {
  const merged = order ? await mergeInOrder(query, order, rest) : idsIn(rest);
  return merged && [...new Set([...(first?.ids ?? []), ...merged])];
}

/**
 * Runs the query from its start, or from where an earlier invocation stopped, as `list.lanes` has it. With `idsOnly`,
 * its issues are taken to be cached.
 */
export async function fillList(
  work: Work,
  search: Search,
  list: InsertedList,
  idsOnly = false,
): Promise<void> {
  const { condition, query, room } = search;
  work.searched = true;
  if (!list.lanes) {
    const first = newLane(`${condition} ORDER BY ${query.orderBy}`, idsOnly);
    list.lanes = [first];
    if (!idsOnly) await begin(work, search, list, first);
  }
  const { lanes } = list;
  const isFull = (): boolean => lanes.reduce((sum, { ids }) => sum + ids.length, 0) > room;
  const order = lanes.length > 2 ? await LocalOrder.of(query) : undefined;
  try {
    await driveLanes(work, lanes, { goOn: () => !isFull(), onStored: order?.take });
  } catch (error) {
    list.ids = idsIn(lanes).slice(0, room);
    throw error;
  }
  const ids = await inOrder(search, order, lanes);
  list.lanes = undefined;
  if (!ids) return fillList(work, search, list, true);
  list.ids = ids.slice(0, room);
  list.truncated = ids.length > room || lanes.some(({ done }) => !done);
}
