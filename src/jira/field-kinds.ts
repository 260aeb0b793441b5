import { PLANNING_FIELDS } from '../contract/base-fields';
import type { FieldType } from '../contract/fields';
import type { SiteField } from '../storage/site-fields';

export interface JiraField {
  id: string;
  name: string;
  untranslatedName?: string;
  searchable?: boolean;
  clauseNames?: string[];
  scope?: { project?: { id?: string } };
  schema?: { type: string; items?: string; custom?: string };
}

/**
 * Never cached. Their values depend on who asks, embed other issues or restricted comments, or total hidden sub-tasks,
 * so one copy could not be shown to everyone who may see the issue.
 */
const WITHHELD_IDS =
  /^(aggregate.*|subtasks|comment|worklog|attachment|thumbnail|lastViewed|watches|votes|issuerestriction|timetracking|progress)$/;
const WITHHELD_TYPES = /:(gh-epic-link|jpo-custom-field-parent|devsummarycf|vulnerabilitycf|designcf)$/;
/** Jira gives only ids for these, such as Assets objects and goals, or no value at all. */
const NAMELESS_TYPES = /(:cmdb-object-cftype|:goals|polaris:external-reference|polaris:formula)$/;

export const isShown = ({ id, schema }: JiraField): boolean =>
  !WITHHELD_IDS.test(id) &&
  ![WITHHELD_TYPES, NAMELESS_TYPES].some((types) => types.test(schema?.custom ?? ''));

export const isCustom = (id: string): boolean => id.startsWith('customfield_');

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

const PLANNING_TYPES = /:(gh-sprint|gh-lexo-rank|jpo-custom-field-baseline-(start|end))$/;

/** Start date is a plain date field, known only by its name. */
export function isPlanning(field: JiraField): boolean {
  const { id, name, untranslatedName = name, schema } = field;
  if (!isCustom(id)) return PLANNING_FIELDS.includes(id);
  const isStart = schema?.type === 'date' && /^start date$/i.test(untranslatedName);
  return isStart || isStoryPoints(field) || PLANNING_TYPES.test(schema?.custom ?? '');
}

/** By the end of a custom field's type, or a system field's id. */
const FORMATS = new Map<string, Pick<SiteField, 'format' | 'type' | 'multiple'>>([
  ['workratio', { format: 'ratio', type: 'number', multiple: false }],
  ['interval', { format: 'interval', type: 'other', multiple: false }],
  ['timeinstatus', { format: 'time-in-status', type: 'other', multiple: true }],
  ['sd-sla-field', { format: 'sla', type: 'other', multiple: false }],
  ['vp-origin', { format: 'request-type', type: 'option', multiple: false }],
  ['sd-approvals', { format: 'approvals', type: 'other', multiple: true }],
  ['sd-request-feedback', { format: 'rating', type: 'number', multiple: false }],
]);

export const formatOf = ({ id, schema }: JiraField): Partial<SiteField> | undefined =>
  FORMATS.get(schema?.custom?.split(':').at(-1) ?? id);

/** Other apps fill the index of their fields as they please, so only Jira's own are searched for values. */
const INDEXED_TYPES = /^com\.atlassian\.jira\.plugin\.system\.customfieldtypes:|:(gh-epic-\w+|vp-origin)$/;
const INDEXED_IDS = ['description', 'environment'];

export function clauseOf({ id, searchable, clauseNames = [], schema }: JiraField): string | null {
  if (!searchable) return null;
  if (!isCustom(id)) return INDEXED_IDS.includes(id) ? id : null;
  const numbered = clauseNames.find((name) => /^cf\[\d+\]$/.test(name));
  return numbered && INDEXED_TYPES.test(schema?.custom ?? '') ? numbered : null;
}
