import { chunks } from '../../core/batching/batches';
import type { Region } from '../../core/generators/reach';
import { activeGenerator, generatorsAmong } from '../../core/generators/results';
import { failedWith } from '../../jira/jira-error';
import { readAccessFacts } from '../../storage/issue-access';
import { matchFresh, matchIndexed } from './matching';
import type { Work } from './work';

const ISSUES_PER_STEP = 4_000;

async function updateVerdicts(
  work: Work,
  rowId: string,
  source: string,
  held: ReadonlySet<string>,
): Promise<void> {
  const known = work.results.filters[rowId]?.source === source ? work.results.filters[rowId] : undefined;
  const standing = (ids: string[] = []): string[] =>
    ids.filter((id) => held.has(id) && !work.changed.has(id));
  const verdicts = { source, passed: standing(known?.passed), rejected: standing(known?.rejected) };
  work.results.filters[rowId] = verdicts;
  const judged = new Set([...verdicts.passed, ...verdicts.rejected]);
  const open = [...held].filter((id) => !judged.has(id));
  const ways = [
    { match: matchFresh, ids: open.filter((id) => work.changed.has(id)) },
    { match: matchIndexed, ids: open.filter((id) => !work.changed.has(id)) },
  ];
  for (const { match, ids } of ways) {
    for (const slice of chunks(ids, ISSUES_PER_STEP)) {
      await work.enter('filtering');
      work.checkTime();
      const matched = await match(source, slice);
      // The app cannot judge an issue that it is shut out of, so that one stays.
      const facts = await readAccessFacts(slice.filter((id) => !matched.has(id)));
      for (const id of slice)
        (matched.has(id) || facts.get(id)?.state === 'unseen' ? verdicts.passed : verdicts.rejected).push(id);
    }
  }
}

/** Judges the issues beneath each filter, and no others. One whose query Jira refuses keeps its last good verdicts. */
export async function runFilters(work: Work, regions: readonly Region[]): Promise<void> {
  const rows = generatorsAmong(work.tree.descendants(null), 'filter');
  const { filters } = work.results;
  for (const id of Object.keys(filters)) if (!rows.some((row) => row.id === id)) delete filters[id];
  for (const row of rows) {
    const held = new Set(
      regions.filter((region) => region.filters.includes(row)).flatMap(({ issueIds }) => [...issueIds]),
    );
    try {
      await updateVerdicts(work, row.id, activeGenerator(row)?.query?.where ?? '', held);
    } catch (error) {
      if (!failedWith(error, 'rejected')) throw error;
      work.failedRows.add(row.id);
      filters[row.id] = { passed: [], rejected: [], ...work.lastGood.filters[row.id], source: '' };
    }
  }
}
