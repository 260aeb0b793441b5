import { chunks, mapLimited } from '../../core/batching/batches';
import type { InsertedList } from '../../core/generators/results';
import { failedWith } from '../../jira/jira-error';
import { quoted } from '../../jira/jql-text';
import { BACKGROUND } from '../../jira/request';
import { countIssues, searchIds } from '../../jira/search';
import { readIssueKeys } from '../../storage/cached-ties';
import { readIdsChangedSince } from '../../storage/issues';
import type { Search } from './fill-list';
import { LocalOrder, sampleOf, standInOrder } from './local-order';
import { findExceptions, IDS_PER_COUNT } from './matching';
import { mostToPlace, POINTS_PER_PLACING } from './query-order';
import { partsOfKey, stretches } from './ranges';
import { isRefresh, type Work } from './work';

/** Refresh simply searches again for a list of up to this many. */
const SHORT_LIST = 500;

/** The matches that the list lacks. Each stretch of keys is searched without the list's own, which so cost nothing. */
async function findNewcomers(
  work: Work,
  condition: string,
  ids: readonly string[],
  most: number,
): Promise<string[]> {
  const byProject = new Map<string, { id: string; key: string; number: number }[]>();
  for (const { id, key } of await readIssueKeys(ids)) {
    const { project, number } = partsOfKey(key);
    if (!byProject.has(project)) byProject.set(project, []);
    byProject.get(project)?.push({ id, key, number });
  }
  const ranges = [...byProject].flatMap(([project, issues]) => {
    const slices = chunks(
      issues.sort((a, b) => a.number - b.number),
      IDS_PER_COUNT,
    );
    const cuts = slices.slice(0, -1).map((slice) => quoted(slice.at(-1)?.key ?? ''));
    return stretches('key', cuts).map((range, at) => [
      ...[`project = ${quoted(project)}`, ...range],
      `id not in (${slices[at]?.map(({ id }) => id).join(',')})`,
    ]);
  });
  ranges.push(byProject.size > 0 ? [`project not in (${[...byProject.keys()].map(quoted).join(',')})`] : []);
  const found = await mapLimited(ranges, 4, (range) => {
    work.checkTime();
    return searchIds(BACKGROUND, [condition, ...range].join(' AND '), most);
  });
  const known = new Set(ids);
  return [...new Set(found.flat())].filter((id) => !known.has(id));
}

/** Issues that changed in the cache since the last check, in stretches that are now out of order. It asks Jira nothing. */
async function findMisplaced(work: Work, { query }: Search, ids: readonly string[]): Promise<string[]> {
  const changed = new Set(await readIdsChangedSince(work.checkedAt));
  const isChanged = (at: number): boolean => changed.has(ids[at] ?? '');
  if (!ids.some((id) => changed.has(id))) return [];
  const order = await LocalOrder.of(query);
  await order.load(ids.filter((_, at) => isChanged(at - 1) || isChanged(at) || isChanged(at + 1)));
  const follows = (at: number): boolean =>
    at === 0 || at === ids.length || order.compare(ids[at - 1] ?? '', ids[at] ?? '') <= 0;
  const misplaced: string[][] = [];
  for (let start = 0, end = 0; start < ids.length; start = ++end) {
    let sound = !isChanged(start) || follows(start);
    while (isChanged(end)) sound = follows(++end) && sound;
    if (!sound) misplaced.push(ids.slice(start, end));
  }
  return misplaced.flat();
}

async function compare(work: Work, search: Search, list: InsertedList): Promise<string[] | undefined> {
  const { condition, query } = search;
  const most = Math.max(1, Math.min(list.ids.length / POINTS_PER_PLACING, mostToPlace()));
  const total = await countIssues(BACKGROUND, condition);
  if (Math.abs(total - list.ids.length) > most && !list.truncated) return undefined;
  const strays = await findExceptions(condition, list.ids, true, work.checkTime);
  const kept = list.ids.filter((id) => !strays.has(id));
  if (list.truncated) {
    // What lies beyond the limit is not known, so any difference is searched for afresh.
    const same = strays.size === 0 && total === (list.total ?? total) && list.ids.length >= search.room;
    list.total = total;
    if (!same) return undefined;
  }
  const lacking = list.truncated ? 0 : total - kept.length;
  if (lacking + strays.size > most) return undefined;
  const newcomers = lacking > 0 ? await findNewcomers(work, condition, kept, lacking) : [];
  if (newcomers.length !== lacking) return undefined;
  const misplaced = new Set(await findMisplaced(work, search, kept));
  // An admin may have reordered the statuses or priorities.
  const sample = sampleOf(kept.filter((id) => !misplaced.has(id) && !work.changed.has(id)));
  if (misplaced.size > most || (sample.length > 1 && !(await standInOrder(query, sample)))) return undefined;
  return [...strays, ...newcomers, ...misplaced];
}

/**
 * Checks a list against Jira by counts, which cost one point each. Gives the issues that are wrongly in it, out of it
 * or placed in it, or `undefined` if searching again is cheaper or surer.
 */
export async function checkList(
  work: Work,
  search: Search,
  list: InsertedList,
): Promise<string[] | undefined> {
  if (isRefresh(work) && list.ids.length <= SHORT_LIST) return undefined;
  try {
    return await compare(work, search, list);
  } catch (error) {
    // A search may be refused for naming one issue that is gone.
    if (failedWith(error, 'rejected')) return undefined;
    throw error;
  }
}
