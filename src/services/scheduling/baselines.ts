import type { Payload, Result } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import { unpackIssues } from '../../core/issues/issue-page';
import { toDate } from '../../core/schedule/days';
import { datesOf } from '../../core/schedule/tasks';
import { asUser } from '../../jira/request';
import { deleteBaselineDates, readBaselineDates, writeBaselineDates } from '../../storage/baselines';
import { BASELINE_ROW_BYTES } from '../../storage/lens-sizes';
import { deleteEntry, type PlanEntry, readCommonPlan, writeEntries } from '../../storage/plans';
import type { Access } from '../access/permission-service';
import { dateFieldsOf, STANDARD_SETTINGS } from '../caching/date-fields';
import { useFields } from '../caching/fields';
import { readIssuePage } from '../issues/issue-pages';
import { announceChange } from '../live/live-updates';
import { chargeBytes } from '../quotas/charges';
import { shownIssueIds } from './read-plan';
import { admitEntries } from './store-entries';

/** What a resolver can save in its time, and what fits its answer. */
const [SAVED_PER_CALL, READ_PER_CALL] = [10_000, 50_000];

const baselineNotFound = (): LensError =>
  new LensError('NOT_FOUND', 'That baseline is not in this lens. Someone may have deleted it.');

/** Pages are cut among the issues that the person sees, so `next` tells nothing of the others. */
async function pageAfter(
  access: Access,
  size: number,
  after = '0',
): Promise<{ ids: string[]; next: string | null }> {
  const rest = [...(await shownIssueIds(access))].map(Number).filter((id) => id > Number(after));
  const ids = rest
    .sort((a, b) => a - b)
    .slice(0, size)
    .map(String);
  return { ids, next: rest.length > size ? (ids.at(-1) ?? null) : null };
}

export async function saveBaseline(
  access: Access,
  { baselineId: id, name, after }: Payload<'saveBaseline'>,
): Promise<Result<'saveBaseline'>> {
  const { lens, accountId } = access;
  const openedAt = Date.now();
  const { settings = STANDARD_SETTINGS, baselines } = await readCommonPlan(lens.id);
  const begun = baselines.find((baseline) => baseline.id === id);
  if (begun?.isWhole) return { next: null };
  if (after && !begun) throw baselineNotFound();

  const named = await dateFieldsOf(accountId, settings);
  const used = await useFields(asUser(accountId), [named.start ?? [], named.end, named.sprint ?? []].flat());
  const { ids, next } = await pageAfter(access, SAVED_PER_CALL, after);
  const page = await readIssuePage(
    accountId,
    ids,
    { openedAt, fields: used.map((field) => field.id) },
    Infinity,
  );
  if (page.incomplete)
    throw new LensError('JIRA_UNAVAILABLE', 'Jira did not give all the dates. Save the baseline again.');
  const dates = unpackIssues(page).flatMap((issue) => {
    const bar = datesOf(issue, named);
    return bar ? { ...bar, issueId: issue.id } : [];
  });

  const entries = (isWhole: boolean): PlanEntry[] => [
    { kind: 'baseline', id, body: { name, savedAt: begun?.savedAt ?? openedAt, isWhole } },
  ];
  if (!begun) await admitEntries(access, entries(false));
  await chargeBytes(accountId, lens.id, dates.length * BASELINE_ROW_BYTES);
  // The name goes first, so that no dates are ever stored that nobody can delete.
  await writeEntries(lens.id, entries(false), openedAt);
  await writeBaselineDates(lens.id, id, dates);
  await writeEntries(lens.id, entries(next === null));
  if (next === null) await announceChange(lens.id);
  return { next };
}

export async function getBaseline(
  access: Access,
  { baselineId, after }: Payload<'getBaseline'>,
): Promise<Result<'getBaseline'>> {
  const { baselines } = await readCommonPlan(access.lens.id);
  if (!baselines.some(({ id }) => id === baselineId)) throw baselineNotFound();
  const { ids, next } = await pageAfter(access, READ_PER_CALL, after);
  const shown = new Set(ids);
  const stored = await readBaselineDates(access.lens.id, baselineId, [ids[0] ?? '0', ids.at(-1) ?? '0']);
  const dates = stored
    .filter(({ issueId }) => shown.has(issueId))
    .map(({ issueId, start, end }) => ({ issueId, start: toDate(start), end: toDate(end) }));
  return { dates, next };
}

export async function deleteBaseline(
  { lens }: Access,
  { baselineId }: Payload<'deleteBaseline'>,
): Promise<void> {
  const baseline = (await readCommonPlan(lens.id)).baselines.find(({ id }) => id === baselineId);
  if (!baseline) return;
  const { id, ...body } = baseline;
  // Should this be cut off, what is left does not pass for the whole.
  await writeEntries(lens.id, [{ kind: 'baseline', id, body: { ...body, isWhole: false } }]);
  await deleteBaselineDates(lens.id, id);
  await deleteEntry(lens.id, 'baseline', id);
  await announceChange(lens.id);
}
