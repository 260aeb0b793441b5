import type { Entry } from '../site-file';
import type { Issue, Project, Site } from '../site/site';
import type { Seen } from '../site/viewer';
import type { Choices } from './choices';

export type Stored = string | number;

export type Kind =
  | 'text'
  | 'document'
  | 'number'
  | 'duration'
  | 'date'
  | 'datetime'
  | 'label'
  | 'choice'
  | 'issue'
  | 'rank'
  | 'opaque';

/** One description of a field serves reading, editing, JQL and changelogs. */
export interface Field {
  id: string;
  name: string;
  /** Its names in JQL. */
  clauses: string[];
  kind: Kind;
  many?: boolean;
  choices?: Choices;
  /** Absent for a value that Jira works out when asked. */
  read?: (issue: Issue, site: Site) => Stored | Stored[] | undefined;
  /** Takes the place of the shape that `kind` gives. */
  render?: (issue: Issue, seen: Seen) => unknown;
  /** Where an edit lands in the issue's entry. Absent for a field that cannot be set. */
  writes?: keyof Entry<'issues'>;
  required?: boolean;
  /** Whether a project's screens have the field; all do if absent. */
  shownIn?: (project: Project) => boolean;
  /** The key of a custom field's type. */
  customType?: string;
  /** The team-managed project that owns a custom field. */
  projectId?: string;
  /** What its schema says that `kind` does not; null for a field that Jira gives no schema. */
  schema?: Record<string, string> | null;
  navigable?: false;
}

export function valuesOf(field: Field, issue: Issue, site: Site): Stored[] {
  const value = field.read?.(issue, site);
  if (value === undefined || value === '') return [];
  return Array.isArray(value) ? value : [value];
}

const SCHEMA_TYPES: Partial<Record<Kind, string>> = {
  text: 'string',
  document: 'string',
  label: 'string',
  duration: 'number',
  rank: 'any',
  opaque: 'any',
};

export const customNumber = (field: { id: string }): number => Number(field.id.slice('customfield_'.length));

export function schemaOf(field: Field): Record<string, unknown> {
  const type = field.choices?.type ?? SCHEMA_TYPES[field.kind] ?? field.kind;
  return {
    ...(field.many ? { type: 'array', items: type } : { type }),
    ...(field.customType
      ? { custom: field.customType, customId: customNumber(field) }
      : { system: field.id }),
    ...field.schema,
  };
}

type Property = {
  [Key in keyof Issue]-?: Issue[Key] extends Stored | Stored[] | undefined ? Key : never;
}[keyof Issue & keyof Entry<'issues'>];

/** For a field that is one property of the issue's entry. */
export const editable = (property: Property): Pick<Field, 'read' | 'writes'> => ({
  read: (issue) => issue[property],
  writes: property,
});
