import { route } from '@forge/api';
import { failedWith, JiraError } from './jira-error';
import { asUser, callJira, type JiraRequest } from './request';

type Fields = Record<string, unknown>;

/** Lens writes only as the person who asked, who gets Jira's own reason for a refusal. */
export async function writeAs<Answer>(accountId: string, request: JiraRequest): Promise<Answer> {
  try {
    return await callJira<Answer>(asUser(accountId), request);
  } catch (error) {
    if (failedWith(error, 'outage')) {
      throw new JiraError('outage', {
        message:
          'Jira did not answer, so the change may or may not have been made. Check the issue, then try again.',
      });
    }
    if (!failedWith(error, 'rejected', 'forbidden') || error.reasons.length === 0) throw error;
    throw new JiraError(error.failure, { message: error.reasons.join(' ').slice(0, 1_000) });
  }
}

export function putIssue(accountId: string, issueId: string, { parent, ...rest }: Fields): Promise<void> {
  // A parent is not cleared by `null`.
  const body =
    parent === null
      ? { fields: rest, update: { parent: [{ set: { none: true } }] } }
      : { fields: { ...rest, parent } };
  return writeAs(accountId, { method: 'PUT', path: route`/rest/api/3/issue/${issueId}`, body });
}

export const postTransition = (
  accountId: string,
  issueId: string,
  id: string,
  fields: Fields,
): Promise<void> =>
  writeAs(accountId, {
    method: 'POST',
    path: route`/rest/api/3/issue/${issueId}/transitions`,
    body: { transition: { id }, fields },
    once: true,
  });

export const postIssue = (accountId: string, fields: Fields): Promise<{ id: string; key: string }> =>
  writeAs(accountId, { method: 'POST', path: route`/rest/api/3/issue`, body: { fields }, once: true });
