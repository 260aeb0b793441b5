import type { FieldInfo } from '../../../src/contract/fields';
import type { Column } from '../../../src/contract/views';
import type { FieldLookup } from '../../../src/core/views/view-fields';

/** Jira sets these itself. Whether it offers any other field depends on the issue. */
const SET_BY_JIRA = ['created', 'updated', 'creator', 'resolutiondate', 'timespent', 'project'];

export const mayBeEdited = ({ id, type }: FieldInfo): boolean =>
  type !== 'key' && type !== 'other' && !SET_BY_JIRA.includes(id);

/** The field that a column's cells change, unless it is read-only. */
export function editableField(column: Column, fieldById: FieldLookup): FieldInfo | undefined {
  if (column.readOnly || (column.kind !== 'tree' && column.kind !== 'field')) return undefined;
  const field = fieldById.get(column.kind === 'tree' ? 'summary' : column.field);
  return field && mayBeEdited(field) ? field : undefined;
}
