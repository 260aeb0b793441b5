import { chunks } from '../../core/batching/batches';
import type { Region } from '../../core/generators/reach';
import { activeGenerator, type FilterVerdicts, generatorsAmong } from '../../core/generators/results';
import type { Generator } from '../../core/tree/generator';
import { failedWith } from '../../jira/jira-error';
import { readAccessFacts } from '../../storage/issue-access';
import { sourceOf } from './coverage';
import { findExceptions, matchFresh, matchIndexed } from './matching';
import { onBehalfOf, type Work } from './work';

const ISSUES_PER_STEP = 4_000;

/** Those that the filter can judge. The app may be shut out of an issue, or the filter's author out of its project. */
async function judgeable(work: Work, generator: Generator, ids: readonly string[]): Promise<string[]> {
  const [covers, facts] = [await work.coverage.covers(generator), await readAccessFacts(ids)];
  return ids.filter((id) => facts.get(id)?.state !== 'unseen' && covers(facts.get(id)?.projectId));
}

/** The issues whose verdict no longer holds, found by counts. */
async function findOverturned(work: Work, generator: Generator, known: FilterVerdicts): Promise<Set<string>> {
  const overturned = new Set<string>();
  for (const passed of [true, false]) {
    for (const slice of chunks(passed ? known.passed : known.rejected, ISSUES_PER_STEP)) {
      const judged = new Set(await judgeable(work, generator, slice));
      for (const id of await findExceptions(
        generator.query?.where ?? '',
        [...judged],
        passed,
        work.checkTime,
      ))
        overturned.add(id);
      if (!passed) for (const id of slice) if (!judged.has(id)) overturned.add(id);
    }
  }
  return overturned;
}

async function updateVerdicts(
  work: Work,
  rowId: string,
  generator: Generator,
  held: ReadonlySet<string>,
): Promise<void> {
  const source = sourceOf(generator);
  const known = work.results.filters[rowId]?.source === source ? work.results.filters[rowId] : undefined;
  // Whether or not there is anything to judge: a failure must not tell that a hidden issue is beneath the filter.
  await work.coverage.requireValid(generator, !known);
  const overturned = known && work.full ? await findOverturned(work, generator, known) : undefined;
  const standing = (ids: string[] = []): string[] =>
    ids.filter((id) => held.has(id) && !work.changed.has(id) && !overturned?.has(id));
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
      work.checkTime();
      const asked = await judgeable(work, generator, slice);
      const matched = await match(generator.query?.where ?? '', asked);
      const failed = new Set(asked.filter((id) => !matched.has(id)));
      for (const id of slice) (failed.has(id) ? verdicts.rejected : verdicts.passed).push(id);
    }
  }
}

/** Judges the issues beneath each filter, and no others. One whose query Jira refuses keeps its last good verdicts. */
export async function runFilters(work: Work, regions: readonly Region[]): Promise<void> {
  const rows = generatorsAmong(work.tree.descendants(null), 'filter');
  const { filters } = work.results;
  for (const id of Object.keys(filters)) if (!rows.some((row) => row.id === id)) delete filters[id];
  if (rows.length > 0) await work.enter('filtering');
  for (const row of rows) {
    const generator = activeGenerator(row);
    const held = new Set(
      regions.filter((region) => region.filters.includes(row)).flatMap(({ issueIds }) => [...issueIds]),
    );
    try {
      if (generator) await onBehalfOf(work, row, () => updateVerdicts(work, row.id, generator, held));
    } catch (error) {
      if (!failedWith(error, 'rejected')) throw error;
      work.failedRows.add(row.id);
      filters[row.id] = { passed: [], rejected: [], ...work.lastGood.filters[row.id], source: '' };
    }
  }
}
