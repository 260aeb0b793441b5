import { route } from '@forge/api';
import { STORY_POINTS } from '../contract/base-fields';
import type { FieldInfo } from '../contract/fields';
import type { SiteField } from '../storage/site-fields';
import {
  clauseOf,
  formatOf,
  isCustom,
  isPlanning,
  isShown,
  isStoryPoints,
  type JiraField,
  typeOf,
} from './field-kinds';
import type { JiraObject } from './field-values';
import { failedWith } from './jira-error';
import { fetchProjects } from './projects';
import { type Caller, callJira } from './request';

export { isCustom, isStoryPoints, type JiraField, typeOf };

export interface CatalogueField extends SiteField {
  /** What JQL calls it. */
  clauseNames: string[];
}

function storyPoints(fields: readonly JiraField[]): CatalogueField[] {
  const read = fields.filter(isStoryPoints);
  if (read.length === 0) return [];
  return [
    {
      ...{ id: STORY_POINTS, name: 'Story points', type: 'number', multiple: false, planning: true },
      clause: null,
      clauseNames: [],
      sources: read.filter(({ scope }) => !scope).map(({ id }) => id),
      reads: read.map(({ id }) => id),
    },
  ];
}

/** A custom field goes by its untranslated name. A system field has none, and comes in the caller's language. */
export async function fetchCatalogue(caller: Caller): Promise<CatalogueField[]> {
  const fields = await callJira<JiraField[]>(caller, { path: route`/rest/api/3/field` });
  return [
    ...storyPoints(fields),
    ...fields.filter(isShown).map((field) => ({
      id: field.id,
      name: field.untranslatedName ?? field.name,
      type: typeOf(field),
      multiple: field.schema?.type === 'array',
      clause: clauseOf(field),
      clauseNames: field.clauseNames ?? [],
      projectId: field.scope?.project?.id,
      planning: isPlanning(field) || undefined,
      ...formatOf(field),
    })),
  ];
}

/** Tells apart fields of one name: by the project that each belongs to where that is enough, and otherwise by id. */
function qualified(
  fields: readonly CatalogueField[],
  projectKeys: ReadonlyMap<string, string>,
): CatalogueField[] {
  const byName = new Map<string, CatalogueField[]>();
  for (const field of fields)
    byName.set(field.name.toLowerCase(), [...(byName.get(field.name.toLowerCase()) ?? []), field]);
  const projectOf = ({ projectId = '' }: CatalogueField): string | undefined => projectKeys.get(projectId);
  return fields.map((field) => {
    const namesakes = byName.get(field.name.toLowerCase()) ?? [];
    if (namesakes.length === 1 || field.sources) return field;
    const project = projectOf(field);
    return {
      ...field,
      qualifier:
        project && namesakes.filter((other) => projectOf(other) === project).length === 1
          ? project
          : field.id,
    };
  });
}

export async function fetchFields(caller: Caller): Promise<CatalogueField[]> {
  const fields = await fetchCatalogue(caller);
  const projectIds = qualified(fields, new Map()).flatMap(({ qualifier, projectId }) =>
    qualifier && projectId ? projectId : [],
  );
  const projects = await fetchProjects(caller, [...new Set(projectIds)]);
  return qualified(fields, new Map(projects.map(({ id, key }) => [id, key])));
}

/** The site's statuses, priorities or issue types, in Jira's order. */
export function fetchNamed(
  caller: Caller,
  kind: 'status' | 'priority' | 'issuetype',
): Promise<(JiraObject & { id: string; name: string })[]> {
  return callJira(caller, { path: route`/rest/api/3/${kind}` });
}

/** In the project's order. A project that is gone, or shut to the caller, has none. */
export async function fetchVersions(caller: Caller, projectId: string): Promise<JiraObject[]> {
  try {
    return await callJira<JiraObject[]>(caller, { path: route`/rest/api/3/project/${projectId}/versions` });
  } catch (error) {
    if (failedWith(error, 'missing', 'forbidden')) return [];
    throw error;
  }
}

export async function fetchWorkingTime(caller: Caller): Promise<FieldInfo['workingTime']> {
  const { timeTrackingConfiguration: time } = await callJira<{
    timeTrackingConfiguration?: { workingHoursPerDay: number; workingDaysPerWeek: number };
  }>(caller, { path: route`/rest/api/3/configuration` });
  return { hoursPerDay: time?.workingHoursPerDay ?? 8, daysPerWeek: time?.workingDaysPerWeek ?? 5 };
}
