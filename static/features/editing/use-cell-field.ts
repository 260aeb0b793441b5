import { useQuery } from '@tanstack/react-query';
import type { ScreenField, Transition } from '../../../src/contract/editing';
import type { Ref } from '../../../src/contract/issues';
import { errorMessage } from '../../client/error-message';
import type { Value } from '../../client/issue-changes';
import { invoke } from '../../forge/bridge';
import type { CellEdit } from './cell-edit';
import { type Draft, isTyped } from './drafts';
import { editScreenQuery, statusField, STEADY, transitionsQuery, withWorkingTime } from './screens';

export interface CellField {
  field: ScreenField;
  value: Value;
  transitions?: Transition[];
}

/** Several transitions may lead to one status, so each is an option of its own. */
const asOption = ({ id, name, to }: Transition): Ref => ({
  ...to,
  id: `transition ${id}`,
  name: name === to.name ? name : `${name} → ${to.name}`,
});

export const transitionFor = (transitions: Transition[] | undefined, draft: Draft): Transition | undefined =>
  transitions?.find((one) => typeof draft !== 'string' && asOption(one).id === draft[0]?.id);

/** What Jira lets the person do in a cell: its field, why it cannot be edited, or nothing until that is known. */
export function useCellField(
  lensId: string,
  { issue, field: column, refused }: CellEdit,
): CellField | string | undefined {
  const isStatus = column.id === 'status';
  const needsText = column.type === 'paragraph' && !refused;
  const screen = useQuery({ ...editScreenQuery(lensId, issue), enabled: !isStatus });
  const transitions = useQuery({ ...transitionsQuery(lensId, issue), enabled: isStatus });
  const text = useQuery({
    ...STEADY,
    gcTime: 0,
    queryKey: ['full-text', issue.id, column.id],
    queryFn: () => invoke('getFullText', { lensId, issueId: issue.id, field: column.id }),
    enabled: needsText,
  });
  const value = issue.fields[column.id] ?? null;

  // What is typed is kept when Jira cannot be asked.
  const needsScreen = !screen.data && (needsText || !isTyped(column));
  const error = isStatus ? transitions.error : ((needsScreen ? screen.error : null) ?? text.error);
  if (error) return errorMessage(error);
  if (isStatus) {
    if (transitions.data?.length === 0) return `Jira offers you no transition for ${issue.key}.`;
    const field = statusField((transitions.data ?? []).map(asOption));
    return transitions.data && { field, value, transitions: transitions.data };
  }
  const listed = screen.data?.find(({ id }) => id === column.id);
  if (screen.data && !listed)
    return `Jira does not let you edit ${column.name} on ${issue.key}. It is not on the edit screen, or you lack the permission.`;
  const field = listed && withWorkingTime(listed, column);
  if (needsText) {
    if (text.data?.plain === false)
      return 'This text has formatting that would be lost here. Edit it in Jira.';
    return field && text.data && { field, value: text.data.text || null };
  }
  if (field) return { field, value };
  // Typing need not wait for Jira, which is asked again on saving.
  return isTyped(column) ? { field: { ...column, required: column.id === 'summary' }, value } : undefined;
}
