import type { Payload, Result } from '../../contract/calls';
import type { EditResult, EditValue } from '../../contract/editing';
import { type ErrorCode, LensError } from '../../contract/errors';
import { mapLimited } from '../../core/batching/batches';
import { issueKeysIn } from '../../core/issues/issue-keys';
import { fromJira, isPlainDocument, isUnchanged, toJiraFields } from '../../jira/edit-values';
import { deadline } from '../../jira/invocation';
import { asUser } from '../../jira/request';
import { fetchEditScreen, fetchTransitions, type Writable } from '../../jira/screens';
import { postTransition, putIssue } from '../../jira/write-issues';
import { filterVisible } from '../access/browse-filter';
import type { Access } from '../access/permission-service';
import { useFields } from '../caching/fields';
import { readIssuePage } from '../issues/issue-pages';
import { optional } from '../platform/error-reports';
import { withBothEstimates } from './estimates';
import { afterWrite, issueCheckFor, issueNotFound, readLive, requireInLens } from './issue-in-lens';

/** No edit starts with less of the invocation left. */
const RESERVE_MS = 10_000;

type Edit = Payload<'editIssues'>['edits'][number];

const notEditable = (field: string, code: ErrorCode = 'FORBIDDEN'): LensError =>
  new LensError(
    code,
    `Jira does not let you edit ${field} on this issue. It may not be on the edit screen, or you may lack the permission.`,
  );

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
  await afterWrite(access, [id]);
}

/** The values of a create or transition screen, as Jira takes them. */
export function screenValues(
  fields: readonly Writable[],
  values: Record<string, EditValue> = {},
): Record<string, unknown> {
  const given = fields.flatMap((field) =>
    Object.entries(values[field.id] === undefined ? {} : toJiraFields(field, values[field.id] ?? null)),
  );
  return Object.fromEntries(given);
}

/** What a write needs: the field to compare before it, and the write itself. */
interface Prepared {
  readId: string;
  type: string;
  write: () => Promise<void>;
}

function prepareTransition(
  accountId: string,
  { issueId, value }: Edit,
  { transitionId, screen }: Payload<'editIssues'>,
): Prepared {
  const status = typeof value === 'object' && !Array.isArray(value) ? value : null;
  if (!status) throw new LensError('INVALID', 'Status takes the status to go to.');
  const write = async (): Promise<void> => {
    const leading = (await fetchTransitions(asUser(accountId), issueId)).filter(
      ({ to }) => to.id === status.id || to.name === status.name,
    );
    const transition = leading.find(({ id }) => id === transitionId) ?? leading[0];
    if (!transition)
      throw new LensError('INVALID', `Jira offers you no transition to ${status.name} for this issue.`);
    await postTransition(
      accountId,
      issueId,
      transition.id,
      await withBothEstimates(accountId, issueId, screenValues(transition.fields, screen)),
    );
  };
  return { readId: 'status', type: 'status', write };
}

async function prepareEdit(
  accountId: string,
  { issueId, value }: Edit,
  { field: id }: Payload<'editIssues'>,
): Promise<Prepared> {
  const field = (await fetchEditScreen(asUser(accountId), issueId)).fields.find((one) => one.id === id);
  if (!field) throw notEditable('this field');
  const fields = toJiraFields(field, value);
  return {
    readId: field.type === 'duration' ? id : field.jiraId,
    type: field.type,
    write: async () => putIssue(accountId, issueId, await withBothEstimates(accountId, issueId, fields)),
  };
}

async function currentValue(accountId: string, issueId: string, field: string): Promise<unknown> {
  const { fields } = await readLive(accountId, issueId, [field]);
  if (field !== 'parent' || !fields.parent) return fields[field];
  // Jira embeds a parent even if it is hidden from the caller.
  const { id } = fields.parent;
  return (await filterVisible(accountId, [id])).visible.has(id) ? { id, name: '' } : null;
}

async function editOne(accountId: string, edit: Edit, payload: Payload<'editIssues'>): Promise<EditResult> {
  const { issueId, value, expected } = edit;
  const { readId, type, write } = await (payload.field === 'status' ? prepareTransition : prepareEdit)(
    accountId,
    edit,
    payload,
  );
  const raw = await currentValue(accountId, issueId, readId);
  const before = fromJira(raw);
  // Already so, perhaps by an earlier try of this very call.
  if (type !== 'sprint' && isUnchanged(type, value, raw, { mayBeCut: false })) return { issueId, before };
  if (type === 'paragraph' && raw && !isPlainDocument(raw)) {
    throw new LensError('INVALID', 'This text has formatting that would be lost here. Edit it in Jira.');
  }
  if (expected !== undefined && !isUnchanged(type, expected, raw)) {
    return {
      issueId,
      before,
      refusal: { code: 'CONFLICT', error: 'Someone else has changed this field since you saw it.' },
    };
  }
  await write();
  return { issueId, before };
}

export async function editIssues(
  access: Access,
  payload: Payload<'editIssues'>,
): Promise<Result<'editIssues'>> {
  const { accountId } = access;
  const openedAt = Date.now();
  const check = await issueCheckFor(access);
  const until = deadline(RESERVE_MS);
  const reached: string[] = [];
  const results = await mapLimited(payload.edits, 5, async (edit): Promise<EditResult> => {
    try {
      check(edit.issueId);
      if (Date.now() > until)
        throw new LensError('JIRA_UNAVAILABLE', 'Jira was too slow for this issue to be reached. Try again.');
      reached.push(edit.issueId);
      return await editOne(accountId, edit, payload);
    } catch (error) {
      if (!(error instanceof LensError)) throw error;
      return { issueId: edit.issueId, refusal: { error: error.message, code: error.code } };
    }
  });
  const fields = ((await optional('edit', useFields(asUser(accountId), payload.fields ?? []))) ?? []).map(
    ({ id }) => id,
  );
  await afterWrite(access, reached, [...fields, ...(payload.field === 'parent' ? ['parent'] : [])]);
  const page = await optional('edit', readIssuePage(accountId, reached, { openedAt, fields }));
  return { results, page: page ?? { issues: [], refs: {} } };
}
