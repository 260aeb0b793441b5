import { MAX_ROWS } from '../../contract/limits';
import { together } from '../../core/batching/batches';
import { activeGenerator, generatorsAmong, type InsertedList } from '../../core/generators/results';
import type { Generator, Query } from '../../core/tree/generator';
import type { PlacedRow } from '../../core/tree/placed-tree';
import { ShareSpent } from '../../jira/budget';
import { failedWith } from '../../jira/jira-error';
import { matchJql } from '../../jira/jql';
import { BACKGROUND } from '../../jira/request';
import { readAccessFacts } from '../../storage/issue-access';
import { readIdsToFetch } from '../../storage/issues';
import { refreshIssues } from '../caching/issue-cache';
import { requireRoomToCache } from '../quotas/cached-issues';
import { checkList } from './check-list';
import { sourceOf } from './coverage';
import { fillList, type Search } from './fill-list';
import { matchFresh } from './matching';
import { patchList } from './query-order';
import { onBehalfOf, type Work } from './work';

/** In all of a lens's lists together, where an issue may be in several. It bounds a run's memory. */
const MOST_LISTED = 2 * MAX_ROWS;
/** With more inserters than this, one call for each ten finds the few that a change can concern. */
const FEW_INSERTERS = 3;

interface Inserter {
  rowId: string;
  generator: Generator;
  query: Query;
  room: number;
}

/** Makes `list` the row's own, and fills it. */
async function search(
  work: Work,
  inserter: Inserter,
  list: InsertedList,
  idsOnly: boolean,
): Promise<InsertedList> {
  if (!idsOnly) await requireRoomToCache(work.ownerId);
  const plan = await searchOf(work, inserter);
  work.results.lists[inserter.rowId] = list;
  if (plan) await fillList(work, plan, list, idsOnly);
  else Object.assign(list, { ids: [], lanes: undefined });
  return list;
}

async function searchOf(work: Work, { generator, query, room }: Inserter): Promise<Search | undefined> {
  const condition = await work.coverage.conditionOf(generator);
  return condition === undefined ? undefined : { query, condition, room };
}

/** Those of the issues that match now, and are in a project that the query covers. */
async function matchCovered(work: Work, { generator, query }: Inserter, ids: string[]): Promise<Set<string>> {
  const [matching, covers] = await together([matchFresh(query.where, ids), work.coverage.covers(generator)]);
  const needs = { fields: [], relations: false, unseen: true };
  await refreshIssues(await readIdsToFetch([...matching], needs), { fields: work.fields });
  const facts = await readAccessFacts([...matching]);
  return new Set([...matching].filter((id) => covers(facts.get(id)?.projectId)));
}

async function updateList(work: Work, inserter: Inserter, mayEnter: boolean): Promise<void> {
  const { rowId, generator, query, room } = inserter;
  const empty = (): InsertedList => ({ source: sourceOf(generator), ids: [], truncated: false });
  const stored = work.results.lists[rowId];
  // Release 1.0.0 left a token in a list that it had not finished.
  const known = stored?.source === sourceOf(generator) && !('nextPageToken' in stored) ? stored : undefined;
  const resumed = known?.lanes !== undefined;
  if (!known || resumed) await work.enter('searching');
  let list = known && !resumed ? known : await search(work, inserter, known ?? empty(), false);
  const changed = new Set(work.changed);
  if (known && (work.full || resumed)) {
    const plan = await searchOf(work, inserter);
    const wrong = plan && (await checkList(work, plan, list));
    if (!wrong) list = await search(work, inserter, { ...empty(), total: list.total }, list.ids.length > 0);
    for (const id of wrong ?? []) changed.add(id);
  }
  if (changed.size === 0) return;
  await work.coverage.requireValid(generator);
  if (!mayEnter && changed.size === work.changed.size && !list.ids.some((id) => changed.has(id))) return;

  const matching = await matchCovered(work, inserter, [...changed]);
  const ids = await patchList(query, list.ids, changed, matching).catch((error: unknown) => {
    if (failedWith(error, 'rejected')) return undefined;
    throw error;
  });
  if (ids) Object.assign(list, { ids: ids.slice(0, room), truncated: list.truncated || ids.length > room });
  else if (list === known) await search(work, inserter, empty(), true);
}

/** Says of a condition whether a changed issue may meet it. The index may lag, which the rechecks make up for. */
async function screen(work: Work, rows: readonly PlacedRow[]): Promise<(where: string) => boolean> {
  if (rows.length <= FEW_INSERTERS || work.changed.size === 0) return () => true;
  const wheres = rows.flatMap((row) => activeGenerator(row)?.query?.where ?? []);
  const matched = await matchJql(BACKGROUND, wheres, [...work.changed]);
  return (where) => matched.get(where)?.size !== 0;
}

/**
 * Brings each inserter's list up to date. One whose query Jira refuses keeps its last good list, and one whose author
 * has no points left does not keep the others from filling.
 */
export async function runInserters(work: Work): Promise<void> {
  const rows = generatorsAmong(work.tree.descendants(null), 'jql');
  const { lists } = work.results;
  for (const id of Object.keys(lists)) if (!rows.some((row) => row.id === id)) delete lists[id];
  const mayEnter = await screen(work, rows);
  let [left, spent] = [MOST_LISTED, undefined as ShareSpent | undefined];
  for (const row of rows) {
    const generator = activeGenerator(row);
    if (!generator?.query) continue;
    const inserter = { rowId: row.id, generator, query: generator.query, room: Math.min(left, MAX_ROWS) };
    try {
      await onBehalfOf(work, row, () => updateList(work, inserter, mayEnter(inserter.query.where)));
    } catch (error) {
      if (error instanceof ShareSpent) spent = error;
      else if (!failedWith(error, 'rejected')) throw error;
      else {
        work.failedRows.add(row.id);
        const { ids = [], truncated = false } = work.lastGood.lists[row.id] ?? {};
        // Without a source, so that the next run searches again.
        lists[row.id] = { ids, truncated, source: '' };
      }
    }
    left = Math.max(0, left - (lists[row.id]?.ids.length ?? 0));
  }
  if (spent) throw spent;
}
