import { held, type Project, type Site } from '../site/site';
import { typesIn } from '../site/workflow';
import { fieldsOf } from './catalogue';
import { type Field, schemaOf } from './field';
import { api, type Json } from './shapes';

/** Where an issue is, or is about to be. */
export interface Place {
  site: Site;
  project: Project;
  type: string;
}

/** The fields on the create and edit screens. A sub-task takes its parent's sprint. */
export function screenFields({ site, project, type }: Place): Field[] {
  const isSubtask = held(site.issueTypes, type).level < 0;
  return [...fieldsOf(site).values()]
    .filter((field) => field.writes && (field.shownIn?.(project) ?? true))
    .filter((field) => !isSubtask || !(field.writes === 'sprints' || field.writes === 'security'))
    .map((field) => (field.id === 'parent' && isSubtask ? { ...field, required: true } : field));
}

export function allowedValues(field: Field, { site, project, type }: Place): string[] {
  if (field.id !== 'issuetype') return [...(field.choices?.list(site, project) ?? [])];
  const levelOf = (name: string): number => held(site.issueTypes, name).level;
  return [...new Set([...typesIn(site, project), type])].filter((name) => levelOf(name) === levelOf(type));
}

export function operationsOf(field: Field): string[] {
  if (field.id === 'timetracking') return ['set', 'edit'];
  return field.many && field.writes !== 'sprints' ? ['add', 'set', 'remove'] : ['set'];
}

export function fieldMeta(field: Field, place: Place): Json {
  const { choices } = field;
  const isUser = choices?.type === 'user';
  const isListed = choices && !isUser && field.writes !== 'sprints';
  const search =
    field.id === 'assignee' ? `user/assignable/search?project=${place.project.key}&` : 'user/search?';
  return {
    key: field.id,
    name: field.name,
    required: field.required ?? false,
    hasDefaultValue: false,
    schema: field.id === 'parent' ? { type: 'issuelink', system: 'parent' } : schemaOf(field),
    operations: operationsOf(field),
    autoCompleteUrl: isUser ? api(`${search}query=`) : undefined,
    allowedValues: isListed
      ? allowedValues(field, place).map((value) => choices.shape(place.site, value, place.project))
      : undefined,
  };
}

export const metaByField = (fields: Field[], place: Place): Json =>
  Object.fromEntries(fields.map((field) => [field.id, fieldMeta(field, place)]));
