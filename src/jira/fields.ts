import { route } from '@forge/api';
import { STORY_POINTS } from '../contract/base-fields';
import type { FieldInfo, FieldType } from '../contract/fields';
import { fetchProjects } from './projects';
import { type Caller, callJira } from './request';

export interface JiraField {
  id: string;
  name: string;
  untranslatedName?: string;
  clauseNames?: string[];
  scope?: { project?: { id?: string } };
  schema?: { type: string; items?: string; custom?: string };
}

export interface CatalogueField extends FieldInfo {
  /** What JQL calls it. */
  clauseNames: string[];
  /** Of a field that belongs to one team-managed project. */
  projectId?: string;
}

/**
 * Never cached. Their values depend on who asks, embed other issues or restricted comments, or total hidden sub-tasks,
 * so one copy could not be shown to everyone who may see the issue.
 */
const WITHHELD_IDS =
  /^(aggregate.*|subtasks|comment|worklog|attachment|thumbnail|lastViewed|watches|votes|issuerestriction|timetracking|progress)$/;
const WITHHELD_TYPES = /:(gh-epic-link|jpo-custom-field-parent|devsummarycf|vulnerabilitycf|designcf)$/;

const BY_ID: Record<string, FieldType> = {
  issuekey: 'key',
  parent: 'issue',
  issuelinks: 'issue',
  description: 'paragraph',
  environment: 'paragraph',
  timeestimate: 'duration',
  timeoriginalestimate: 'duration',
  timespent: 'duration',
};

const SAME_NAME: readonly string[] = ['number', 'date', 'datetime', 'user', 'status', 'priority'];
const OPTIONS = ['option', 'issuetype', 'project', 'component', 'version', 'resolution', 'securitylevel'];

export function typeOf({ id, schema }: JiraField): FieldType {
  const known = BY_ID[id];
  if (known) return known;
  const item = schema?.items ?? schema?.type ?? '';
  if (schema?.custom?.endsWith(':gh-sprint')) return 'sprint';
  if (schema?.custom?.endsWith(':textarea')) return 'paragraph';
  if (item === 'string') return schema?.items ? 'labels' : 'text';
  if (SAME_NAME.includes(item)) return item as FieldType;
  return OPTIONS.includes(item) ? 'option' : 'other';
}

/** Team-managed projects have a field type for it. Company-managed ones have a plain number field of this name. */
export const isStoryPoints = ({ name, untranslatedName = name, schema }: JiraField): boolean =>
  schema?.type === 'number' &&
  (schema.custom?.endsWith(':jsw-story-points') === true || /^story points$/i.test(untranslatedName));

function toCatalogue(fields: readonly JiraField[]): CatalogueField[] {
  const sources = fields.filter(isStoryPoints).map(({ id }) => id);
  const points: CatalogueField = {
    id: STORY_POINTS,
    name: 'Story points',
    type: 'number',
    multiple: false,
    clauseNames: [],
    sources,
  };
  const shown = fields.filter(
    ({ id, schema }) => !WITHHELD_IDS.test(id) && !WITHHELD_TYPES.test(schema?.custom ?? ''),
  );
  return [
    ...(sources.length > 0 ? [points] : []),
    ...shown.map((field) => ({
      id: field.id,
      name: field.name,
      type: typeOf(field),
      multiple: field.schema?.type === 'array',
      clauseNames: field.clauseNames ?? [],
      projectId: field.scope?.project?.id,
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
  const fields = toCatalogue(await callJira<JiraField[]>(caller, { path: route`/rest/api/3/field` }));
  const projectIds = qualified(fields, new Map()).flatMap(({ qualifier, projectId }) =>
    qualifier && projectId ? projectId : [],
  );
  const projects = await fetchProjects(caller, [...new Set(projectIds)]);
  return qualified(fields, new Map(projects.map(({ id, key }) => [id, key])));
}

/** The ids of the site's statuses or priorities, in Jira's order. */
export async function fetchOrder(caller: Caller, type: 'status' | 'priority'): Promise<string[]> {
  const path = type === 'status' ? route`/rest/api/3/status` : route`/rest/api/3/priority`;
  return (await callJira<{ id: string }[]>(caller, { path })).map(({ id }) => id);
}

export async function fetchWorkingTime(caller: Caller): Promise<FieldInfo['workingTime']> {
  const { timeTrackingConfiguration: time } = await callJira<{
    timeTrackingConfiguration?: { workingHoursPerDay: number; workingDaysPerWeek: number };
  }>(caller, { path: route`/rest/api/3/configuration` });
  return { hoursPerDay: time?.workingHoursPerDay ?? 8, daysPerWeek: time?.workingDaysPerWeek ?? 5 };
}
