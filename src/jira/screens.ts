import { route } from '@forge/api';
import { STORY_POINTS } from '../contract/base-fields';
import type { ScreenField, Transition } from '../contract/editing';
import type { Ref } from '../contract/issues';
import { type JiraObject, toRef } from './field-values';
import { isStoryPoints, type JiraField, typeOf } from './fields';
import { type Caller, callJira } from './request';

interface FieldMeta extends Omit<JiraField, 'id'> {
  required?: boolean;
  hasDefaultValue?: boolean;
  operations?: string[];
  allowedValues?: (JiraObject & { archived?: boolean; disabled?: boolean })[];
}

export interface Writable extends ScreenField {
  /** The id that Jira takes it by. */
  jiraId: string;
}

export interface Screen {
  /** Every field on it, by Jira's id. */
  jiraIds: string[];
  /** Those that Lens has an editor for. */
  fields: Writable[];
}

/** Jira shows estimates as fields of their own, and takes them through time tracking. */
const ESTIMATES = { timeoriginalestimate: 'Original estimate', timeestimate: 'Remaining estimate' };

function writablesOf(jiraId: string, meta: FieldMeta): Writable[] {
  const required = meta.required === true && !meta.hasDefaultValue;
  if (jiraId === 'timetracking')
    return Object.entries(ESTIMATES).map(([id, name]) => ({
      id,
      jiraId,
      name,
      type: 'duration',
      multiple: false,
      required,
    }));
  const type = typeOf({ ...meta, id: jiraId });
  if (type === 'other' || jiraId === 'issuelinks' || meta.operations?.includes('set') === false) return [];
  const options = meta.allowedValues?.filter(({ archived, disabled }) => !archived && !disabled).map(toRef);
  // An issue is in one open sprint at a time.
  const field = {
    id: jiraId,
    jiraId,
    name: meta.name,
    type,
    multiple: meta.schema?.type === 'array' && type !== 'sprint',
    required,
    options,
  };
  return isStoryPoints({ ...meta, id: jiraId }) ? [field, { ...field, id: STORY_POINTS }] : [field];
}

const toScreen = (metas: Record<string, FieldMeta> = {}): Screen => ({
  jiraIds: Object.keys(metas),
  fields: Object.entries(metas).flatMap(([id, meta]) => writablesOf(id, meta)),
});

export async function fetchEditScreen(caller: Caller, issueId: string): Promise<Screen> {
  const path = route`/rest/api/3/issue/${issueId}/editmeta`;
  return toScreen((await callJira<{ fields?: Record<string, FieldMeta> }>(caller, { path })).fields);
}

export interface WritableTransition extends Transition {
  fields: Writable[];
}

export async function fetchTransitions(caller: Caller, issueId: string): Promise<WritableTransition[]> {
  const { transitions = [] } = await callJira<{
    transitions?: {
      id: string;
      name: string;
      to: JiraObject;
      isAvailable?: boolean;
      fields?: Record<string, FieldMeta>;
    }[];
  }>(caller, { path: route`/rest/api/3/issue/${issueId}/transitions?expand=transitions.fields` });
  return transitions
    .filter(({ isAvailable }) => isAvailable !== false)
    .map(({ id, name, to, fields }) => ({
      id,
      name,
      to: toRef(to),
      fields: toScreen(fields).fields.filter(({ required }) => required),
    }));
}

export async function fetchIssueTypes(
  caller: Caller,
  projectId: string,
): Promise<(Ref & { subtask: boolean; level: number })[]> {
  const path = route`/rest/api/3/issue/createmeta/${projectId}/issuetypes?maxResults=200`;
  const { issueTypes = [] } = await callJira<{
    issueTypes?: (JiraObject & { subtask?: boolean; hierarchyLevel?: number })[];
  }>(caller, { path });
  return issueTypes.map((type) => ({
    ...toRef(type),
    subtask: type.subtask === true,
    level: type.hierarchyLevel ?? (type.subtask ? -1 : 0),
  }));
}

export async function fetchCreateScreen(caller: Caller, projectId: string, typeId: string): Promise<Screen> {
  const path = route`/rest/api/3/issue/createmeta/${projectId}/issuetypes/${typeId}?maxResults=200`;
  const { fields = [] } = await callJira<{ fields?: (FieldMeta & { fieldId: string })[] }>(caller, { path });
  return toScreen(Object.fromEntries(fields.map((meta) => [meta.fieldId, meta])));
}
