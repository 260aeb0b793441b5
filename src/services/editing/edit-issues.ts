import type { Payload, Result } from '../../contract/calls';
import type { ChangeResult } from '../../contract/editing';
import { LensError } from '../../contract/errors';
import { mapLimited } from '../../core/batching/batches';
import { issueKeysIn } from '../../core/issues/issue-keys';
import { deadline } from '../../jira/invocation';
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

/** No edit starts with less of the invocation left. */
const RESERVE_MS = 10_000;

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
  const check = await issueCheckFor(access);
  const until = deadline(RESERVE_MS);
  const reached: string[] = [];
  const results = await mapLimited(payload.changes, 5, async (change) => {
    const result: ChangeResult = { issueId: change.issueId, before: {}, made: [] };
    try {
      if (change.isUndo) await readLive(accountId, change.issueId, ['updated']);
      else check(change.issueId);
      if (Date.now() > until)
        throw new LensError('JIRA_UNAVAILABLE', 'Jira was too slow for this issue to be reached. Try again.');
      reached.push(change.issueId);
      await changeIssue(accountId, change, result);
    } catch (error) {
      if (!(error instanceof LensError)) throw error;
      result.refusal = { error: error.message, code: error.code };
    }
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
