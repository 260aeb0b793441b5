import type { FieldInfo } from '../../../src/contract/fields';
import { type LensRow, toOutline } from '../../../src/core/outline/nodes';
import { toLookup } from '../../../src/core/views/view-fields';
import { rowsFrom } from '../outline/outline-text';

export const DONE = { id: '3', name: 'Done', category: 'done' };

const field = (id: string, type: FieldInfo['type'], rest = {}) => ({
  id,
  name: id,
  type,
  multiple: false,
  ...rest,
});

export const FIELDS = toLookup([
  field('storypoints', 'number'),
  field('timespent', 'duration', { workingTime: { hoursPerDay: 6, daysPerWeek: 5 } }),
  field('duedate', 'date'),
  field('created', 'datetime'),
  field('labels', 'labels', { name: 'Labels', qualifier: 'WEB', multiple: true }),
]);

/** A tree such as `f{A B}`, in which a name that has fields is an issue. */
export function lensOf(tree: string, fields: Record<string, object>) {
  const rows = rowsFrom(tree).map((row): LensRow =>
    row.id in fields ? { ...row, kind: 'issue', issueId: row.id } : row,
  );
  const issues = new Map(Object.keys(fields).map((id) => [id, { id, key: id, fields: { ...fields[id] } }]));
  return { rows, issues, outline: toOutline(rows), fieldById: FIELDS };
}
