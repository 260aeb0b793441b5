import type { Payload, Result } from '../../contract/calls';
import type { ScreenField, Transition } from '../../contract/editing';
import { LensError } from '../../contract/errors';
import type { Ref } from '../../contract/issues';
import { mapLimited } from '../../core/batching/batches';
import { fetchOpenSprints } from '../../jira/boards';
import { isPlainDocument } from '../../jira/edit-values';
import { type DocumentNode, plainText } from '../../jira/field-values';
import { fetchWorkingTime } from '../../jira/fields';
import { fetchSuggestions } from '../../jira/jql';
import { unquoted } from '../../jira/jql-text';
import { asUser } from '../../jira/request';
import { fetchEditScreen, fetchTransitions, type Writable } from '../../jira/screens';
import { searchAssignable, searchUsers } from '../../jira/users';
import type { Access } from '../access/permission-service';
import { readLive, requireInLens } from './issue-in-lens';
import { withStoryPoints } from './story-points';

const SUGGESTIONS = 10;

const toScreenField = ({ id, name, type, multiple, required, options }: Writable): ScreenField => ({
  id,
  name,
  type,
  multiple,
  required,
  options,
});

/** A required estimate has no column to say how long the site's days are. */
export async function toRequiredFields(
  accountId: string,
  fields: readonly Writable[],
): Promise<ScreenField[]> {
  if (!fields.some(({ type }) => type === 'duration')) return fields.map(toScreenField);
  const workingTime = await fetchWorkingTime(asUser(accountId));
  return fields.map((field) => ({ ...toScreenField(field), workingTime }));
}

export async function getEditScreen(access: Access, issueId: string): Promise<ScreenField[]> {
  await requireInLens(access, issueId);
  const caller = asUser(access.accountId);
  const { fields } = await fetchEditScreen(caller, issueId);
  return (await withStoryPoints(caller, fields)).map(toScreenField);
}

export async function listTransitions(access: Access, issueId: string): Promise<Transition[]> {
  await requireInLens(access, issueId);
  const transitions = await fetchTransitions(asUser(access.accountId), issueId);
  return mapLimited(transitions, 2, async (transition) => ({
    ...transition,
    fields: await toRequiredFields(access.accountId, transition.fields),
  }));
}

export async function getFullText(
  access: Access,
  { issueId, field }: Payload<'getFullText'>,
): Promise<Result<'getFullText'>> {
  await requireInLens(access, issueId);
  const raw: unknown = (await readLive(access.accountId, issueId, [field])).fields[field] ?? '';
  if (typeof raw === 'string') return { text: raw, plain: true };
  const document = raw as DocumentNode;
  if (document.type !== 'doc') throw new LensError('INVALID', `"${field}" is not a text field.`);
  return { text: plainText(document), plain: isPlainDocument(document) };
}

export async function searchOptions(
  access: Access,
  { issueId, projectId, field, type, query }: Payload<'searchOptions'>,
): Promise<Ref[]> {
  const caller = asUser(access.accountId);
  if (type === 'labels') {
    const clause = field.replace(/^customfield_(\d+)$/, 'cf[$1]');
    return (await fetchSuggestions(caller, clause, query)).map(({ value }) => ({
      id: unquoted(value),
      name: unquoted(value),
    }));
  }
  if (type === 'user' && field !== 'assignee') return searchUsers(caller, query, SUGGESTIONS);
  // Read as the person, so this tells nothing that Jira would not.
  const project = issueId
    ? String((await readLive(access.accountId, issueId, ['project'])).fields.project?.id)
    : projectId;
  if (!project) throw new LensError('INVALID', 'Give "issueId" or "projectId".');
  if (type === 'user') return searchAssignable(caller, project, query, SUGGESTIONS);
  return (await fetchOpenSprints(caller, project)).filter(({ name }) =>
    name.toLowerCase().includes(query.toLowerCase()),
  );
}
