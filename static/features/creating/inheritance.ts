import type { Issue, Ref } from '../../../src/contract/issues';
import { whyNotSet } from '../../../src/core/dropping/group-changes';
import { textOf } from '../../../src/core/issues/field-order';
import type { FieldLookup } from '../../../src/core/views/view-fields';
import type { Birthplace } from './birthplace';

/** What a new issue takes from the groups that it is created in. */
export interface Inheritance {
  /** As the grid holds them. */
  fields: Issue['fields'];
  words: string[];
  /** Why it will not stand in one of the groups. */
  problem?: string;
  /** Jira asks for these three apart from the rest. */
  project?: Ref;
  type?: Ref;
  parentId?: string;
}

export const ASKED_APART = ['project', 'issuetype', 'parent'];

export function inheritanceAt({ groups }: Birthplace, fieldById: FieldLookup): Inheritance {
  const taken: Inheritance = { fields: {}, words: [] };
  for (const { field: id, value } of groups) {
    const field = fieldById.get(id);
    if (!field || value === undefined) continue;
    const problem = ASKED_APART.includes(id) ? undefined : whyNotSet(field, value);
    taken.problem ??=
      problem && `It cannot be created in the group “${textOf(value)}”, and will stand in another.`;
    if (problem) continue;
    const ref = typeof value === 'object' ? value : undefined;
    if (id === 'project') taken.project = ref;
    if (id === 'issuetype') taken.type = ref;
    if (id === 'parent') taken.parentId = ref?.id;
    taken.fields[id] = field.multiple && typeof value !== 'number' ? [value] : value;
    taken.words.push(`${field.name}: ${textOf(value)}`);
  }
  return taken;
}
