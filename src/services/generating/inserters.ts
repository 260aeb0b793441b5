import { MAX_ROWS } from '../../contract/limits';
import { activeGenerator, generatorsAmong, type InsertedList } from '../../core/generators/results';
import type { Query } from '../../core/tree/generator';
import { failedWith } from '../../jira/jira-error';
import { BACKGROUND } from '../../jira/request';
import { searchIdPage } from '../../jira/search';
import { matchFresh } from './matching';
import { patchList } from './query-order';
import type { Work } from './work';

const sourceOf = ({ where, orderBy }: Query): string => `${where} ORDER BY ${orderBy}`;

/** Runs the query from its start, or from where an earlier invocation stopped. */
async function search(
  work: Work,
  rowId: string,
  source: string,
  begun?: InsertedList,
): Promise<InsertedList> {
  await work.enter('searching');
  work.searched = true;
  for (let list = begun; ;) {
    work.checkTime();
    const page = await searchIdPage(
      BACKGROUND,
      source,
      list?.nextPageToken,
      MAX_ROWS + 1 - (list?.ids.length ?? 0),
    );
    // An issue that changes between two pages can be on both.
    const ids = [...new Set([...(list?.ids ?? []), ...page.ids])];
    const truncated = ids.length > MAX_ROWS;
    list = {
      source,
      ids: ids.slice(0, MAX_ROWS),
      truncated,
      nextPageToken: truncated ? undefined : page.nextPageToken,
    };
    work.results.lists[rowId] = list;
    if (!list.nextPageToken) return list;
  }
}

async function updateList(work: Work, rowId: string, query: Query): Promise<void> {
  const source = sourceOf(query);
  const known = work.results.lists[rowId]?.source === source ? work.results.lists[rowId] : undefined;
  const list = known && !known.nextPageToken ? known : await search(work, rowId, source, known);
  if (work.changed.size === 0) return;

  const matching = await matchFresh(query.where, [...work.changed]);
  const ids = await patchList(query, list.ids, work.changed, matching).catch((error: unknown) => {
    if (failedWith(error, 'rejected')) return undefined;
    throw error;
  });
  if (ids)
    work.results.lists[rowId] = {
      source,
      ids: ids.slice(0, MAX_ROWS),
      truncated: list.truncated || ids.length > MAX_ROWS,
    };
  else if (list === known) await search(work, rowId, source);
}

/** Brings each inserter's list up to date. One whose query Jira refuses keeps its last good list. */
export async function runInserters(work: Work): Promise<void> {
  const rows = generatorsAmong(work.tree.descendants(null), 'jql');
  const { lists } = work.results;
  for (const id of Object.keys(lists)) if (!rows.some((row) => row.id === id)) delete lists[id];
  for (const row of rows) {
    const query = activeGenerator(row)?.query;
    try {
      if (query) await updateList(work, row.id, query);
    } catch (error) {
      if (!failedWith(error, 'rejected')) throw error;
      work.failedRows.add(row.id);
      // Without a source, so that the next run searches again.
      lists[row.id] = { ids: [], truncated: false, ...work.lastGood.lists[row.id], source: '' };
    }
  }
}
