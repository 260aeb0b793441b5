import { route } from '@forge/api';
import type { IssueLink } from '../contract/dropping';
import { bulkFetch } from './fetch-issues';
import { type JiraIssue, relationsOf } from './issue-records';
import { failedWith, JiraError } from './jira-error';
import { asUser } from './request';
import { writeAs } from './write-issues';

/** Jira answers 404 to someone who sees both issues and lacks the permission. */
function explained(error: unknown): never {
  if (!failedWith(error, 'missing')) throw error;
  const reasons = error.reasons.join(' ').slice(0, 1_000);
  throw new JiraError('forbidden', {
    message: reasons || 'Jira does not let you link these issues. You may lack the Link issues permission.',
  });
}

/** Jira takes a duplicate for a success, and gives no id. For "A blocks B" it wants A as the inward issue. */
export async function postLink(accountId: string, { typeId, fromId, toId }: IssueLink): Promise<void> {
  const body = { type: { id: typeId }, inwardIssue: { id: fromId }, outwardIssue: { id: toId } };
  await writeAs(accountId, { method: 'POST', path: route`/rest/api/3/issueLink`, body }).catch(explained);
}

/** A request that is sent again after a lost answer gets a 404 too, so one end of the link is read to tell the two apart. */
export async function deleteLink(accountId: string, linkId: string, endId: string): Promise<void> {
  const path = route`/rest/api/3/issueLink/${linkId}`;
  await writeAs(accountId, { method: 'DELETE', path }).catch(async (error: unknown) => {
    const [end] = failedWith(error, 'missing')
      ? await bulkFetch(asUser(accountId), [endId], ['issuelinks'])
      : [];
    if (!end || relationsOf(end).links.some(({ id }) => id === linkId)) explained(error);
  });
}

/** The link's id, from either of its ends as read with `issuelinks`. */
export function linkIdIn(end: JiraIssue, { typeId, fromId, toId }: IssueLink): string | undefined {
  const [direction, otherId] = end.id === fromId ? ['outward', toId] : ['inward', fromId];
  return relationsOf(end).links.find(
    (link) => link.typeId === typeId && link.direction === direction && link.issueId === otherId,
  )?.id;
}
