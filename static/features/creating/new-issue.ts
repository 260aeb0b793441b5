import type { Payload } from '../../../src/contract/calls';
import type { EditValue } from '../../../src/contract/editing';
import type { Issue, Ref } from '../../../src/contract/issues';
import type { Relation } from '../../../src/core/dropping/landing';
import type { Birthplace } from './birthplace';
import { ASKED_APART, type Inheritance } from './inheritance';

/** All that the dialog says of an issue but its summary. */
export interface Settings {
  project: Ref;
  type: Ref;
  screen: Record<string, EditValue>;
  /** To the issue above. */
  relation: Relation | undefined;
}

export function requestFor(
  { place, folder, parent }: Birthplace,
  inherited: Inheritance,
  { project, type, screen, relation }: Settings,
): Omit<Payload<'createIssue'>, 'lensId' | 'summary'> {
  const values = Object.entries(inherited.fields).flatMap(([id, value]): [string, EditValue][] =>
    value === undefined || ASKED_APART.includes(id) ? [] : [[id, value]],
  );
  return {
    ...{ projectId: project.id, typeId: type.id, screen, place, folderId: folder?.id },
    values: Object.fromEntries(values),
    parentIssueId: relation?.type === 'parent' ? parent?.id : inherited.parentId,
    link:
      parent && relation?.type === 'link'
        ? { typeId: relation.typeId, direction: relation.direction, issueId: parent.id }
        : undefined,
  };
}

/** What is known of a new issue before the lens has loaded it. */
export const fieldsOf = (inherited: Inheritance, { type }: Settings, summary: string): Issue['fields'] => ({
  ...inherited.fields,
  summary,
  issuetype: type,
});
