import { together } from '../../core/batching/batches';
import { regionsOf } from '../../core/generators/reach';
import { activeGenerator, generatorsAmong, issueIdsInResults } from '../../core/generators/results';
import { issueIdsIn } from '../../core/tree/placed-tree';
import { RELATION_FIELDS } from '../../jira/issue-records';
import { JiraError } from '../../jira/jira-error';
import { ANY_ISSUE } from '../../jira/jql-text';
import { BACKGROUND } from '../../jira/request';
import { countIssues } from '../../jira/search';
import { readBlockedProjects } from '../../storage/blocked-projects';
import { readAccessFacts } from '../../storage/issue-access';
import { readIdsToFetch } from '../../storage/issues';
import { isExtra, useFields } from '../caching/fields';
import { refreshIssues } from '../caching/issue-cache';
import { verifyHeld } from '../caching/verify-held';
import type { StoredResults } from '../runs/results';
import { runExtenders } from './extenders';
import { runFilters } from './filters';
import { runInserters } from './inserters';
import type { Work } from './work';

/** The fields that the lens's generators group, sort or order by. */
function fieldsOf({ tree }: Work): string[] {
  const ids = tree.descendants(null).flatMap((row) => {
    const { config, query } = activeGenerator(row) ?? {};
    if (config?.type === 'jql') return query?.order.map(({ field }) => field) ?? [];
    return config && 'field' in config ? config.field : [];
  });
  return [...new Set(ids)].sort();
}

/** Someone is waiting for a new query's first rows, so Jira is asked about it early. Its inserter takes the answer up. */
async function checkNewQueries({ tree, results, payer, coverage }: Work): Promise<void> {
  const row = generatorsAmong(tree.descendants(null), 'jql').find(({ id }) => !results.lists[id]);
  const generator = row && activeGenerator(row);
  if (payer && generator) await coverage.requireValid(generator, true).catch(() => undefined);
}

/** With bad credentials Jira's search answers with nothing rather than with an error. */
async function requireWorkingSearch(
  { results, lastGood }: Work,
  held: ReadonlySet<string>,
  before: ReadonlySet<string>,
): Promise<void> {
  const passed = new Set(Object.values(results.filters).flatMap((verdicts) => verdicts.passed));
  const lost =
    [...before].some((id) => !held.has(id)) ||
    Object.values(lastGood.filters).some((verdicts) => verdicts.passed.some((id) => !passed.has(id)));
  if (lost && (await countIssues(BACKGROUND, ANY_ISSUE)) === 0) throw new JiraError('unauthorised');
}

async function lostToPolicy(left: readonly string[], earlier: readonly string[] = []): Promise<string[]> {
  const marked = left.length + earlier.length > 0 ? await readBlockedProjects() : [];
  const facts = marked.length > 0 ? [...(await readAccessFacts(left)).values()] : [];
  const lost = new Set([
    ...earlier,
    ...facts.flatMap(({ state, projectId }) => (state === 'cached' ? [] : projectId)),
  ]);
  return marked.map(({ id }) => id).filter((id) => lost.has(id));
}

/** Works `work.results` up to date with Jira, and sees that the cache holds every issue in them. */
export async function generate(work: Work): Promise<StoredResults> {
  const last: StoredResults = work.lastGood;
  const [used] = await together([useFields(BACKGROUND, fieldsOf(work)), checkNewQueries(work)]);
  const fields = (work.fields = used.map(({ id }) => id));
  const placed = issueIdsIn(work.tree.descendants(null));
  if (work.full) {
    await work.enter('fetching');
    await verifyHeld([...new Set([...placed, ...issueIdsInResults(last)])], work.checkTime);
  }
  await runInserters(work);
  const regions = regionsOf(work.tree, work.results.lists);
  await runExtenders(work, regions);

  const [held, before] = [issueIdsInResults(work.results), issueIdsInResults(last)];
  const everything = work.full || fields.some((id) => !last.fields?.includes(id));
  const candidates = everything
    ? [...new Set([...held, ...placed])]
    : [...held].filter((id) => !before.has(id));
  const needs = {
    fields: fields.filter(isExtra),
    relations: fields.some((id) => RELATION_FIELDS.includes(id)),
    unseen: work.full,
  };
  const lacking = await readIdsToFetch(candidates, needs);
  await refreshIssues(lacking, { fields, beforeCall: work.checkTime });

  await runFilters(work, regions);
  await requireWorkingSearch(work, held, before);
  return {
    ...work.results,
    fields,
    lostProjectIds: await lostToPolicy(
      [...before].filter((id) => !held.has(id)),
      last.lostProjectIds,
    ),
  };
}
