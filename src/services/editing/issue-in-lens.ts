import { LensError } from '../../contract/errors';
import { aspectsChanged } from '../../core/generators/aspects';
import { bulkFetch } from '../../jira/fetch-issues';
import type { JiraIssue } from '../../jira/issue-records';
import { appFor, asUser } from '../../jira/request';
import { addHints, SITE } from '../../storage/hints';
import type { Access } from '../access/permission-service';
import { refetchIssues } from '../caching/issue-cache';
import { announceChange } from '../live/live-updates';
import { readOutline } from '../opening/viewer-outline';
import { optional } from '../platform/error-reports';

/** One answer for an issue that is missing, hidden from the caller or not in the lens. */
export const issueNotFound = (): LensError =>
  new LensError('NOT_FOUND', 'That issue is not in this lens. Someone may have removed it.');

/** Gives a check that throws for any issue that this person does not see in the lens. */
export async function issueCheckFor(access: Access): Promise<(issueId: string) => void> {
  const { rows, visibility } = await readOutline(access);
  const shown = new Set(rows.map(({ issueId }) => issueId));
  return (issueId) => {
    if (!shown.has(issueId)) throw visibility.failure ?? issueNotFound();
  };
}

export const requireInLens = async (access: Access, issueId: string): Promise<void> =>
  (await issueCheckFor(access))(issueId);

/** The issue as Jira has it now, with the fields named. */
export async function readLive(accountId: string, idOrKey: string, fields: string[]): Promise<JiraIssue> {
  const [issue] = await bulkFetch(asUser(accountId), [idOrKey], fields);
  if (!issue) throw issueNotFound();
  return issue;
}

/** Brings the cache up to date at once. Jira has taken the write, so nothing here may fail the call. */
export async function afterWrite(
  { lens, accountId }: Access,
  issueIds: readonly string[],
  fields?: readonly string[],
  edited?: readonly string[],
): Promise<void> {
  // Generators follow on Jira's event. The hint stands in should that be lost.
  await optional(
    'edit',
    addHints(
      SITE,
      issueIds.map((subjectId) => ({
        kind: 'changed',
        subjectId,
        aspects: edited?.length ? aspectsChanged(edited) : undefined,
      })),
    ),
  );
  await optional(
    'edit',
    refetchIssues(fields?.includes('parent') ? appFor(accountId) : asUser(accountId), issueIds, { fields }),
  );
  await announceChange(lens.id);
}
