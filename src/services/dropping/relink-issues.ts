import type { Payload, Result } from '../../contract/calls';
import type { IssueLink, Relink, RelinkResult } from '../../contract/dropping';
import { LensError } from '../../contract/errors';
import { pause } from '../../contract/time';
import { bulkFetch } from '../../jira/fetch-issues';
import type { JiraIssue } from '../../jira/issue-records';
import { deleteLink, linkIdIn, postLink } from '../../jira/links';
import { asUser } from '../../jira/request';
import type { Access } from '../access/permission-service';
import { afterWrite, readLive } from '../editing/issue-in-lens';
import { issueNotShown, refusalOf, timeCheck } from '../editing/refusals';

/** Jira takes 100 writes to one issue in 30 seconds, and every link of a drop ends at the same issue. */
const BETWEEN_ISSUES_MS = 310;

const endsOf = ({ add, remove }: Relink): string[] =>
  [add, remove].flatMap((link) => (link ? [link.fromId, link.toId] : []));

/** Whether the link is gone again. */
async function takeBack(accountId: string, issueId: string, link: IssueLink): Promise<boolean> {
  try {
    const linkId = linkIdIn(await readLive(accountId, issueId, ['issuelinks']), link);
    if (linkId) await deleteLink(accountId, linkId, issueId);
    return true;
  } catch (error) {
    if (error instanceof LensError) return false;
    throw error;
  }
}

/** The new link comes first, so that no failure leaves the issue with neither. */
async function relink(
  accountId: string,
  issue: JiraIssue,
  { add, remove }: Relink,
  result: RelinkResult,
): Promise<void> {
  const oldId = remove && linkIdIn(issue, remove);
  const isLacking = add && !linkIdIn(issue, add);
  if (remove && !oldId && isLacking)
    throw new LensError('CONFLICT', 'Someone else has changed this link since you saw it.');
  if (isLacking) {
    await postLink(accountId, add);
    result.added = true;
  }
  if (!oldId) return;
  try {
    await deleteLink(accountId, oldId, issue.id);
    result.removed = true;
  } catch (error) {
    // Without an answer the old link may be gone, and then the new one must stay.
    const isRefused = refusalOf(error).code !== 'JIRA_UNAVAILABLE';
    if (isLacking && isRefused && (await takeBack(accountId, issue.id, add))) result.added = false;
    throw error;
  }
}

export async function relinkIssues(
  access: Access,
  { changes }: Payload<'relinkIssues'>,
): Promise<Result<'relinkIssues'>> {
  const { accountId } = access;
  const requireTime = timeCheck();
  const read = await bulkFetch(asUser(accountId), [...new Set(changes.flatMap(endsOf))], ['issuelinks']);
  const seen = new Map(read.map((issue) => [issue.id, issue]));
  const results: RelinkResult[] = [];
  const reached = new Set<string>();
  for (const change of changes) {
    const result: RelinkResult = { issueId: change.issueId };
    results.push(result);
    try {
      const issue = seen.get(change.issueId);
      if (!issue || !endsOf(change).every((id) => seen.has(id))) throw issueNotShown();
      requireTime();
      if (changes.length > 1) await pause(BETWEEN_ISSUES_MS);
      for (const id of endsOf(change)) reached.add(id);
      await relink(accountId, issue, change, result);
    } catch (error) {
      result.refusal = refusalOf(error);
    }
  }
  // Links are cached together with the parent.
  if (reached.size > 0) await afterWrite(access, [...reached], ['parent']);
  return { results };
}
