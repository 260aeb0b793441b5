import type { Result } from '../../contract/calls';
import type { OutlineRow } from '../../contract/outline';
import type { Appearance } from '../../contract/transfer';
import { deadline } from '../../jira/invocation';
import { JiraError } from '../../jira/jira-error';
import { type ReachedLens, readReachedAmong } from '../../storage/granted-lenses';
import { readLensesHolding } from '../../storage/holdings';
import { filterVisible } from '../access/browse-filter';
import { type Access, reachOf } from '../access/permission-service';
import { readIssuePage } from '../issues/issue-pages';
import { reportError } from '../platform/error-reports';
import { readOutline } from './viewer-outline';

const MOST_LENSES = 10;
const MOST_PLACES = 3;
/** No further lens is opened with less of the invocation left. */
const RESERVE_MS = 15_000;

/** The issue's rows as this person sees them, which a hidden ancestor or a filter may leave none of. */
async function placesIn(access: Access, issueId: string): Promise<Appearance[]> {
  const openedAt = Date.now();
  const above: OutlineRow[] = [];
  const lineages: { rowId: string; above: OutlineRow[] }[] = [];
  for (const row of (await readOutline(access)).rows) {
    above[row.depth] = row;
    if (row.issueId === issueId && lineages.length < MOST_PLACES)
      lineages.push({ rowId: row.id, above: above.slice(0, row.depth) });
  }
  const ids = lineages.flatMap((lineage) => lineage.above.flatMap((row) => row.issueId ?? []));
  const { issues } = await readIssuePage(access.accountId, ids, { openedAt });
  const titles = new Map(
    issues.map(({ id, key, fields: { summary } }) => [
      id,
      typeof summary === 'string' ? `${key} ${summary}` : key,
    ]),
  );
  return lineages.map((lineage) => ({
    rowId: lineage.rowId,
    path: lineage.above.map((row) => row.name ?? titles.get(row.issueId ?? '') ?? '…'),
  }));
}

export async function findInLenses(accountId: string, issueId: string): Promise<Result<'findInLenses'>> {
  const answer: Result<'findInLenses'> = { issueId, lenses: [], more: false };
  const { visible, failure } = await filterVisible(accountId, [issueId]);
  if (failure) throw failure;
  const holding = visible.has(issueId) ? await readLensesHolding([issueId]) : new Set<string>();
  if (holding.size === 0) return answer;
  const until = deadline(RESERVE_MS);
  const reached = await readReachedAmong((await reachOf(accountId, 'live')).reach, [...holding]);
  // Someone's own lenses are not crowded out by those that others share.
  const isShared = ({ lens }: ReachedLens): number => Number(lens.ownerId !== accountId);
  reached.sort((a, b) => isShared(a) - isShared(b) || a.lens.name.localeCompare(b.lens.name));
  for (const { lens, level } of reached) {
    const access = { accountId, lens, level };
    if (Date.now() > until) return { ...answer, more: true };
    const places = await placesIn(access, issueId).catch(async (error: unknown) => {
      // Jira would fail every lens alike. Anything else may be this lens's alone.
      if (error instanceof JiraError) throw error;
      await reportError('findInLenses', error);
      answer.more = true;
      return [];
    });
    if (places.length > 0 && answer.lenses.length === MOST_LENSES) return { ...answer, more: true };
    if (places.length > 0) answer.lenses.push({ id: access.lens.id, name: access.lens.name, places });
  }
  return answer;
}
