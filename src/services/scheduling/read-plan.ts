import type { Dependency } from '../../contract/plan-terms';
import type { LensPlan, PlanSettings } from '../../contract/scheduling';
import { together } from '../../core/batching/batches';
import { STANDARD_CALENDAR } from '../../core/schedule/calendar';
import { fetchLinkTypes } from '../../jira/jql';
import { asUser } from '../../jira/request';
import { readCommonPlan, readDependencies } from '../../storage/plans';
import type { Access } from '../access/permission-service';
import { dateFieldsOf, STANDARD_SETTINGS } from '../caching/date-fields';
import { issueIdsOfRows } from '../opening/answers';
import { readOutline } from '../opening/viewer-outline';

/** The ids of the issues that this person sees in the lens. It fails rather than take a doubt for a denial. */
export async function shownIssueIds(access: Access): Promise<Set<string>> {
  const { rows, visibility } = await readOutline(access);
  if (visibility.failure) throw visibility.failure;
  return new Set(issueIdsOfRows(rows));
}

/** In the order of the names, with `undefined` for one that Jira does not have. */
export async function findLinkTypes(
  accountId: string,
  names: readonly string[],
): Promise<(string | undefined)[]> {
  const types = await fetchLinkTypes(asUser(accountId));
  return names.map((name) => types.find((type) => type.name.toLowerCase() === name.toLowerCase())?.id);
}

export const linkTypeIdsOf = async (accountId: string, { linkTypes }: PlanSettings): Promise<string[]> =>
  (await findLinkTypes(accountId, linkTypes)).filter((id) => id !== undefined);

/** `sight` is asked for only if the lens has any. */
export async function dependenciesAmong(
  lensId: string,
  sight: () => Promise<Set<string>>,
): Promise<Dependency[]> {
  const stored = await readDependencies(lensId);
  const shown = stored.length > 0 ? await sight() : undefined;
  return stored.filter(({ from, to }) => shown?.has(from) && shown.has(to));
}

export async function getPlan(access: Access): Promise<LensPlan> {
  const { lens, accountId } = access;
  const {
    settings = STANDARD_SETTINGS,
    calendar = STANDARD_CALENDAR,
    ...lists
  } = await readCommonPlan(lens.id);
  const [fields, linkTypeIds, dependencies] = await together([
    dateFieldsOf(accountId, settings),
    linkTypeIdsOf(accountId, settings),
    // An issue whose access is in doubt has no row either, so the rest of the plan is still of use.
    dependenciesAmong(lens.id, async () => new Set(issueIdsOfRows((await readOutline(access)).rows))),
  ]);
  return { settings, fields, linkTypeIds, calendar, ...lists, dependencies };
}
