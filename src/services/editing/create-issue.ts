import type { Payload, Result } from '../../contract/calls';
import type { ScreenField } from '../../contract/editing';
import { LensError } from '../../contract/errors';
import { newId } from '../../contract/ids';
import type { Ref } from '../../contract/issues';
import { insertRows, type NewRow, turnIntoIssue } from '../../core/tree/operations';
import { planChanges } from '../../core/tree/tree-edit';
import { toRef } from '../../jira/field-values';
import { failedWith } from '../../jira/jira-error';
import { searchProjects } from '../../jira/projects';
import { asUser } from '../../jira/request';
import { fetchCreateScreen, fetchIssueTypes } from '../../jira/screens';
import { postIssue } from '../../jira/write-issues';
import { findRequest } from '../../storage/change-log';
import { claimCreation, settleCreation } from '../../storage/created-issues';
import { digest } from '../../storage/digest';
import { StoredTree } from '../../storage/tree-store';
import type { Access } from '../access/permission-service';
import { optional } from '../platform/error-reports';
import { changeRows, requireVisible, type RowChangeRequest, rowsOfPlace } from '../rows/change-rows';
import { screenValues } from './change-issue';
import { completeIssue } from './complete-issue';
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

/** The change to the lens that gives an issue its row, if it is to have a hand-placed one. */
function rowChangeFor(
  { place, folderId }: Payload<'createIssue'>,
  issueId: string,
): RowChangeRequest | undefined {
  if (folderId)
    return { label: 'convert', named: [folderId], operate: (edit) => turnIntoIssue(edit, folderId, issueId) };
  const rows: NewRow[] = [{ id: newId(), content: { kind: 'issue', issueId } }];
  return (
    place && { label: 'add', named: rowsOfPlace(place), operate: (edit) => insertRows(edit, place, rows) }
  );
}

/** A row or a link can be refused, and an issue cannot be taken back, so they are tried first. */
async function tryFirst({ lens, accountId }: Access, payload: Payload<'createIssue'>): Promise<void> {
  if (payload.link) await readLive(accountId, payload.link.issueId, ['updated']);
  const change = rowChangeFor(payload, '0');
  if (!change) return;
  const { tree } = await StoredTree.read(lens);
  await requireVisible(accountId, tree, change.named);
  // A folder is no longer one when its own request comes again.
  const isRepeat =
    payload.requestId &&
    payload.folderId &&
    (await findRequest(lens.id, digest(accountId, payload.requestId)));
  if (!isRepeat) planChanges(tree, change.operate);
}

export async function createIssue(
  access: Access,
  payload: Payload<'createIssue'>,
): Promise<Result<'createIssue'>> {
  const { accountId } = access;
  const { projectId, typeId, summary, parentIssueId, link, folderId, requestId = newId() } = payload;
  await tryFirst(access, payload);
  const given = { ...payload.screen, ...payload.values };
  const needsScreen = Object.keys(given).length > 0;
  const screen = needsScreen ? (await fetchCreateScreen(asUser(accountId), projectId, typeId)).fields : [];
  const parent = parentIssueId && { parent: { id: parentIssueId } };
  const { id, key } = await createOnce(accountId, requestId, {
    ...screenValues(screen, given),
    project: { id: projectId },
    issuetype: { id: typeId },
    summary,
    ...parent,
  });
  const later = Object.entries(payload.values ?? {}).filter(
    ([field]) => !screen.some((one) => one.id === field),
  );
  const lacks = await completeIssue(accountId, id, later, link);
  // Links are cached together with the parent.
  await (link ? afterWrite(access, [id, link.issueId], ['parent']) : afterWrite(access, [id]));
  const created = { id, key, ...(lacks.length > 0 && { lacks }) };
  const change = rowChangeFor(payload, id);
  if (!change) return { ...created, rowId: null, history: null };
  try {
    const { rowIds, history } = await changeRows(access, { ...change, requestId });
    return { ...created, rowId: folderId ?? rowIds[0] ?? null, history };
  } catch (error) {
    if (!(error instanceof LensError)) throw error;
    throw new LensError(
      error.code,
      `${key} was created in Jira, but its row could not be added. ${error.message}`,
    );
  }
}
