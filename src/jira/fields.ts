import { route } from '@forge/api';
import type { FieldInfo, FieldType } from '../contract/fields';
import { type Caller, callJira } from './request';

export interface JiraField {
  id: string;
  name: string;
  clauseNames?: string[];
  schema?: { type: string; items?: string; custom?: string };
}

export interface CatalogueField extends FieldInfo {
  /** What JQL calls it. */
  clauseNames: string[];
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

function typeOf({ id, schema }: JiraField): FieldType {
  const known = BY_ID[id];
  if (known) return known;
  const item = schema?.items ?? schema?.type ?? '';
  if (schema?.custom?.endsWith(':gh-sprint')) return 'sprint';
  if (schema?.custom?.endsWith(':textarea')) return 'paragraph';
  if (item === 'string') return schema?.items ? 'labels' : 'text';
  if (SAME_NAME.includes(item)) return item as FieldType;
  return OPTIONS.includes(item) ? 'option' : 'other';
}

export function toCatalogue(fields: readonly JiraField[]): CatalogueField[] {
  return fields
    .filter(({ id, schema }) => !WITHHELD_IDS.test(id) && !WITHHELD_TYPES.test(schema?.custom ?? ''))
    .map((field) => ({
      id: field.id,
      name: field.name,
      type: typeOf(field),
      multiple: field.schema?.type === 'array',
      clauseNames: field.clauseNames ?? [],
    }));
}

export const fetchFields = async (caller: Caller): Promise<CatalogueField[]> =>
  toCatalogue(await callJira<JiraField[]>(caller, { path: route`/rest/api/3/field` }));

/** The ids of the site's statuses or priorities, in Jira's order. */
export async function fetchOrder(caller: Caller, type: 'status' | 'priority'): Promise<string[]> {
  const path = type === 'status' ? route`/rest/api/3/status` : route`/rest/api/3/priority`;
  return (await callJira<{ id: string }[]>(caller, { path })).map(({ id }) => id);
}
