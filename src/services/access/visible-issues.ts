import { BASE_FIELDS } from '../../contract/base-fields';
import { MAX_ISSUES_PER_PAGE } from '../../contract/limits';
import { RELATION_FIELDS } from '../../jira/issue-records';
import type { JiraError } from '../../jira/jira-error';
import { asUser } from '../../jira/request';
import { type CachedIssue, readIssues } from '../../storage/issues';
import { refetchIssues } from '../caching/issue-cache';
import { isExtra } from '../caching/standard-fields';
import { filterVisible } from './browse-filter';

export const namesRelated = (fields: readonly string[]): boolean =>
  fields.some((field) => RELATION_FIELDS.includes(field));

/** A generous guess at an issue's bytes, so that most pages fit one of Forge's answers. */
const bytesPerIssue = (fields: readonly string[]): number =>
  800 + 200 * fields.filter((id) => !BASE_FIELDS.includes(id)).length;

export const pageSizeFor = (fields: readonly string[]): number =>
  Math.min(MAX_ISSUES_PER_PAGE, Math.floor(4_000_000 / bytesPerIssue(fields)));

/** Of issues that were visible at `checkedAt`, those that still are. Any that the cache has dropped are fetched. */
export async function stillVisible(
  accountId: string,
  ids: readonly string[],
  checkedAt: number,
  fields: readonly string[],
): Promise<CachedIssue[]> {
  const withRelations = namesRelated(fields);
  const cached = await readIssues(ids, {
    fields: fields.filter(isExtra),
    withRelations,
    size: Math.ceil(pageSizeFor(fields) / 2),
  });
  const settled = cached.filter(({ accessAt }) => accessAt < checkedAt);
  if (settled.length === ids.length) return settled;

  const served = new Set(settled.map(({ id }) => id));
  const { visible } = await filterVisible(
    accountId,
    ids.filter((id) => !served.has(id)),
  );
  const rechecked = cached.filter(({ id }) => visible.delete(id));
  return [...settled, ...rechecked, ...(await refetchIssues(asUser(accountId), [...visible], { fields }))];
}

/** Those of `ids` that this person may see, which need not be in any lens. `failure` is why some could not be checked. */
export async function readVisible(
  accountId: string,
  ids: readonly string[],
): Promise<{ issues: CachedIssue[]; failure?: JiraError }> {
  const checkedAt = Date.now();
  const { visible, failure } = await filterVisible(accountId, ids);
  return { issues: await stillVisible(accountId, [...visible], checkedAt, []), failure };
}
