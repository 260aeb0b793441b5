import type { Payload, Result } from '../../contract/calls';
import type { ScreenField } from '../../contract/editing';
import { LensError } from '../../contract/errors';
import { newId } from '../../contract/ids';
import type { Ref } from '../../contract/issues';
import { insertRows, type NewRow } from '../../core/tree/operations';
import { planChanges } from '../../core/tree/tree-edit';
import { toRef } from '../../jira/field-values';
import { failedWith } from '../../jira/jira-error';
import { searchProjects } from '../../jira/projects';
import { asUser } from '../../jira/request';
import { fetchCreateScreen, fetchIssueTypes } from '../../jira/screens';
import { postIssue } from '../../jira/write-issues';
import { claimCreation, settleCreation } from '../../storage/created-issues';
import { StoredTree } from '../../storage/tree-store';
import type { Access } from '../access/permission-service';
import { optional } from '../platform/error-reports';
import { changeRows, requireVisible, rowsOfPlace } from '../rows/change-rows';
import { screenValues } from './change-issue';
import { afterWrite, readLive } from './issue-in-lens';
import { toRequiredFields } from './screens';

const ASKED_APART = ['project', 'issuetype', 'summary', 'parent', 'reporter'];

export async function searchCreatableProjects(accountId: string, query: string): Promise<Ref[]> {
  return (await searchProjects(asUser(accountId), query, 20, 'create')).map((project) => ({
    ...toRef(project),
    key: project.key,
  }));
}

export const listIssueTypes = (accountId: string, projectId: string): ReturnType<typeof fetchIssueTypes> =>
  fetchIssueTypes(asUser(accountId), projectId);

export async function getCreateScreen(
  accountId: string,
  projectId: string,
  typeId: string,
): Promise<ScreenField[]> {
  const { fields } = await fetchCreateScreen(asUser(accountId), projectId, typeId);
  return toRequiredFields(
    accountId,
    fields.filter(({ id, jiraId, required }) => required && id === jiraId && !ASKED_APART.includes(id)),
  );
}

/** Jira cannot be asked twice for the same issue, so a repeated request is answered from what became of the first. */
async function createOnce(
  accountId: string,
  requestId: string,
  fields: Record<string, unknown>,
): Promise<{ id: string; key: string }> {
  const earlier = await claimCreation(accountId, requestId);
  if (earlier === true)
    throw new LensError(
      'CONFLICT',
      'This issue may have been created already. Look for it in Jira before you create it again.',
    );
  if (earlier) return readLive(accountId, earlier, ['updated']);
  try {
    const created = await postIssue(accountId, fields);
    await optional('create', settleCreation(accountId, requestId, created.id));
    return created;
  } catch (error) {
    if (!failedWith(error, 'outage')) await optional('create', settleCreation(accountId, requestId));
    throw error;
  }
}

export async function createIssue(
  access: Access,
  payload: Payload<'createIssue'>,
): Promise<Result<'createIssue'>> {
  const { lens, accountId } = access;
  const { projectId, typeId, summary, parentIssueId, screen, place, requestId = newId() } = payload;
  const rowOf = (issueId: string): NewRow[] => [{ id: newId(), content: { kind: 'issue', issueId } }];
  if (place) {
    // A row can be refused, and an issue cannot be taken back, so the row is tried first.
    const { tree } = await StoredTree.read(lens);
    await requireVisible(accountId, tree, rowsOfPlace(place));
    planChanges(tree, (edit) => insertRows(edit, place, rowOf('0')));
  }
  const others = screen
    ? screenValues((await fetchCreateScreen(asUser(accountId), projectId, typeId)).fields, screen)
    : {};
  const parent = parentIssueId && { parent: { id: parentIssueId } };
  const { id, key } = await createOnce(accountId, requestId, {
    ...others,
    project: { id: projectId },
    issuetype: { id: typeId },
    summary,
    ...parent,
  });
  await afterWrite(access, [id]);
  if (!place) return { id, key, rowId: null, history: null };
  try {
    const { rowIds, history } = await changeRows(access, {
      label: 'add',
      requestId,
      named: rowsOfPlace(place),
      operate: (edit) => insertRows(edit, place, rowOf(id)),
    });
    return { id, key, rowId: rowIds[0] ?? null, history };
  } catch (error) {
    if (!(error instanceof LensError)) throw error;
    throw new LensError(
      error.code,
      `${key} was created in Jira, but its row could not be added. ${error.message}`,
    );
  }
}
