import type { UseQueryOptions } from '@tanstack/react-query';
import type { ScreenField, Transition } from '../../../src/contract/editing';
import type { FieldInfo } from '../../../src/contract/fields';
import type { Issue, Ref } from '../../../src/contract/issues';
import { invoke } from '../../forge/bridge';
import { asRef } from '../../ui/field-values';

/** An open editor must not have its fields changed under it. */
export const STEADY = { staleTime: 120_000, refetchOnWindowFocus: false, refetchOnReconnect: false };

/** What Jira allows on an issue follows from its type and status. */
export const situationOf = ({ fields }: Issue): string =>
  `${asRef(fields.issuetype)?.id} ${asRef(fields.status)?.id}`;

export const editScreenQuery = (lensId: string, issue: Issue): UseQueryOptions<ScreenField[]> => ({
  ...STEADY,
  queryKey: ['edit-screen', issue.id, situationOf(issue)],
  queryFn: async () => (await invoke('getEditScreen', { lensId, issueId: issue.id })).fields,
});

export const transitionsQuery = (lensId: string, issue: Issue): UseQueryOptions<Transition[]> => ({
  ...STEADY,
  gcTime: 0,
  queryKey: ['transitions', issue.id],
  queryFn: async () => (await invoke('listTransitions', { lensId, issueId: issue.id })).transitions,
});

export const statusField = (options: Ref[]): ScreenField => ({
  id: 'status',
  name: 'Status',
  type: 'status',
  multiple: false,
  required: true,
  options,
});

export const withWorkingTime = (field: ScreenField, { workingTime }: FieldInfo): ScreenField => ({
  ...field,
  workingTime: field.workingTime ?? workingTime,
});

/** One of Lens's own questions, put as a field so that it gets the same editor. */
export const choice = (id: string, name: string, options?: Ref[]): ScreenField => ({
  id,
  name,
  type: 'option',
  multiple: false,
  required: true,
  options,
});
