import { z } from 'zod';
import { answers } from './call';
import { MAX_FIELDS } from './limits';

export type FieldType =
  | 'key'
  | 'text'
  | 'paragraph'
  | 'number'
  /** Seconds. */
  | 'duration'
  /** `YYYY-MM-DD`, in no time zone. */
  | 'date'
  | 'datetime'
  | 'labels'
  | 'user'
  | 'status'
  | 'priority'
  | 'sprint'
  /** A ref of any other kind: a type, project, component, version or select option. */
  | 'option'
  /** Other issues. Only those that the viewer may see are named. */
  | 'issue'
  /** A type that Lens does not know, as text. */
  | 'other';

export interface FieldInfo {
  /** Jira's field id. */
  id: string;
  name: string;
  type: FieldType;
  multiple: boolean;
  /** For status and priority, the ids of their values in Jira's order. */
  order?: string[];
  /** Where several fields share a name, what tells this one apart: its project's key, or else its id. */
  qualifier?: string;
  /** For a duration, what Jira means by a day and a week. */
  workingTime?: { hoursPerDay: number; daysPerWeek: number };
  /** For Story points, the Jira fields that it reads. */
  sources?: string[];
}

export const fieldId = z.string().regex(/^[\w.-]{1,100}$/, 'must be a Jira field id');
export const fieldIds = z.array(fieldId).max(MAX_FIELDS);

export const fieldCalls = {
  /** The fields that Jira shows the caller and that Lens can show. */
  listFields: answers<{ fields: FieldInfo[] }>().to({}),
};
