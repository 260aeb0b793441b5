import type { Payload, Result } from '../../contract/calls';
import type { ChangeResult } from '../../contract/editing';
import { LensError } from '../../contract/errors';
import { mapLimited } from '../../core/batching/batches';
import { issueKeysIn } from '../../core/issues/issue-keys';
import { asUser } from '../../jira/request';
import { fetchEditScreen } from '../../jira/screens';
import { putIssue } from '../../jira/write-issues';
import type { Access } from '../access/permission-service';
import { useFields } from '../caching/fields';
import { readIssuePage } from '../issues/issue-pages';
import { optional } from '../platform/error-reports';
import { changeIssue, notEditable } from './change-issue';
import { withBothEstimates } from './estimates';
import { afterWrite, issueCheckFor, issueNotFound, readLive, requireInLens } from './issue-in-lens';
import { refusalOf, timeCheck } from './refusals';

export async function updateIssue(
  access: Access,
  { issueKey, fields }: Payload<'updateIssue'>,
): Promise<void> {
  const { accountId } = access;
  const [key] = issueKeysIn(issueKey);
  if (!key) throw issueNotFound();
  if (Object.keys(fields).length === 0)
    throw new LensError('INVALID', '"fields" must name at least one field.');
  const { id } = await readLive(accountId, key, ['updated']);
  await requireInLens(access, id);
  const { jiraIds } = await fetchEditScreen(asUser(accountId), id);
  const refused = Object.keys(fields).find((field) => !jiraIds.includes(field));
  if (refused) throw notEditable(`"${refused}"`, jiraIds.length > 0 ? 'INVALID' : 'FORBIDDEN');
  await putIssue(accountId, id, await withBothEstimates(accountId, id, fields));
  await afterWrite(access, [id], undefined, Object.keys(fields));
}

export async function changeIssues(
  access: Access,
  payload: Payload<'changeIssues'>,
): Promise<Result<'changeIssues'>> {
  const { accountId } = access;
  const openedAt = Date.now();
  // What is undone may have left the lens by that very change. Jira alone then says whether the person sees it.
  const check = payload.changes.every(({ isUndo }) => isUndo) ? undefined : await issueCheckFor(access);
  const requireTime = timeCheck();
  const reached: string[] = [];
  const results = await mapLimited(payload.changes, 5, async (change) => {
    const result: ChangeResult = { issueId: change.issueId, before: {}, made: [] };
    try {
      if (!change.isUndo) check?.(change.issueId);
      requireTime();
      if (!change.isUndo) reached.push(change.issueId);
      await changeIssue(accountId, change, result);
    } catch (error) {
      result.refusal = refusalOf(error);
    }
    // An undo may name any issue, so it is fetched again only if Jira has shown it to the person.
    if (change.isUndo && Object.keys(result.before).length > 0) reached.push(change.issueId);
    return result;
  });
  const fields = ((await optional('edit', useFields(asUser(accountId), payload.fields ?? []))) ?? []).map(
    ({ id }) => id,
  );
  const edited = payload.changes.flatMap(({ sets }) => sets.map(({ field }) => field));
  const setsParent = edited.includes('parent');
  await afterWrite(access, reached, [...fields, ...(setsParent ? ['parent'] : [])], edited);
  const page = await optional('edit', readIssuePage(accountId, reached, { openedAt, fields }));
  return { results, page: page ?? { issues: [], refs: {} } };
}

export async function editIssues(
  access: Access,
  { field, edits, transitionId, screen, ...rest }: Payload<'editIssues'>,
): Promise<Result<'editIssues'>> {
  const changes = edits.map(({ issueId, ...set }) => ({
    issueId,
    sets: [{ field, ...set }],
    transitionId,
    screen,
  }));
  const { results, page } = await changeIssues(access, { ...rest, changes });
  return {
    results: results.map(({ issueId, refusal, before }) => ({ issueId, refusal, before: before[field] })),
    page,
  };
}
