import type { FieldInfo } from '../../contract/fields';
import type { Issue } from '../../contract/issues';
import { type Item, itemsOf, textOf } from '../issues/field-order';
import { isFormulaField } from '../views/formula-fields';
import type { GroupValue } from './landing';
import type { FieldSet } from './plan';

/** Jira sets these itself, or only by moving the issue. */
const FIXED =
  /^(project|issuelinks|created|updated|creator|resolutiondate|timespent|workratio|statusCategory)$/;

const isSame = (a: Item | undefined, b: Item | undefined): boolean =>
  typeof a === 'object' && typeof b === 'object' ? a.id === b.id : a === b;

const isClosed = (item: Item | undefined): boolean => typeof item === 'object' && item.state === 'closed';

/** Why no issue can be given the group's value. */
export function whyNotSet(field: FieldInfo, value: Item | undefined): string | undefined {
  if (FIXED.test(field.id) || isFormulaField(field.id) || ['key', 'other', 'paragraph'].includes(field.type))
    return `${field.name} cannot be changed by moving a row`;
  return value !== undefined && isClosed(value) ? `${textOf(value)} is closed` : undefined;
}

export interface GroupChange {
  set: FieldSet;
  words: string;
}

/** What takes an issue into a group from the groups that it is in; nothing if it needs no change. */
export function groupChange(
  issue: Issue,
  field: FieldInfo,
  to: Item | undefined,
  from: readonly GroupValue[],
  copy: boolean,
): GroupChange | undefined {
  const expected = issue.fields[field.id] ?? null;
  const held = itemsOf(expected ?? undefined);
  const change = (value: FieldSet['value'], words: string): GroupChange => ({
    set: { field: field.id, value, expected },
    words,
  });
  if (to === undefined) return held.every(isClosed) ? undefined : change(null, `Clear ${field.name}`);
  const has = held.some((item) => isSame(item, to));
  const name = (field.type === 'issue' && typeof to === 'object' && to.key) || textOf(to);
  // An issue is in one open sprint at a time.
  if (!field.multiple || field.type === 'sprint' || typeof to === 'number')
    return has ? undefined : change(to, `Set ${field.name} to ${name}`);

  const left = copy ? undefined : from.find((group) => group.field === field.id)?.value;
  if (isSame(left, to) || (has && left === undefined)) return undefined;
  const kept = held.flatMap((item) => (typeof item === 'number' || isSame(item, left) ? [] : [item]));
  if (left === undefined) return change([...kept, to], `Add ${name} to ${field.name}`);
  return has
    ? change(kept, `Remove ${textOf(left)} from ${field.name}`)
    : change([...kept, to], `Replace ${textOf(left)} with ${name} in ${field.name}`);
}
