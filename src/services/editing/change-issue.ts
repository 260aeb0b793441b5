import { STORY_POINTS } from '../../contract/base-fields';
import type { Payload } from '../../contract/calls';
import type { ChangeResult, EditValue } from '../../contract/editing';
import { type ErrorCode, LensError } from '../../contract/errors';
import { fromJira, isPlainDocument, isUnchanged, toJiraFields } from '../../jira/edit-values';
import { asUser } from '../../jira/request';
import {
  fetchEditScreen,
  fetchTransitions,
  type Writable,
  type WritableTransition,
} from '../../jira/screens';
import { postTransition, putIssue } from '../../jira/write-issues';
import { filterVisible } from '../access/browse-filter';
import { withBothEstimates } from './estimates';
import { readLive } from './issue-in-lens';
import { withStoryPoints } from './story-points';

type Change = Payload<'changeIssues'>['changes'][number];
type FieldSet = Change['sets'][number];

export const notEditable = (field: string, code: ErrorCode = 'FORBIDDEN'): LensError =>
  new LensError(
    code,
    `Jira does not let you edit ${field} on this issue. It may not be on the edit screen, or you may lack the permission.`,
  );

const changedMeanwhile = (): LensError =>
  new LensError('CONFLICT', 'Someone else has changed this field since you saw it.');

/** The values of a create or transition screen, as Jira takes them. */
export function screenValues(
  fields: readonly Writable[],
  values: Record<string, EditValue> = {},
): Record<string, unknown> {
  const given = fields.flatMap((field) =>
    Object.entries(values[field.id] === undefined ? {} : toJiraFields(field, values[field.id] ?? null)),
  );
  return Object.fromEntries(given);
}

/** A value to set, with the field to compare before the write and its form for Jira. A status has none. */
interface Prepared extends FieldSet {
  readId: string;
  type: string;
  forJira?: Record<string, unknown>;
}

async function prepare(accountId: string, { issueId, sets }: Change): Promise<Prepared[]> {
  const needsScreen = sets.some(({ field }) => field !== 'status');
  const caller = asUser(accountId);
  const offered = needsScreen ? (await fetchEditScreen(caller, issueId)).fields : [];
  const screen = sets.some(({ field }) => field === STORY_POINTS)
    ? await withStoryPoints(caller, offered)
    : offered;
  return sets.map((set) => {
    if (set.field === 'status') return { ...set, readId: 'status', type: 'status' };
    const field = screen.find(({ id }) => id === set.field);
    if (!field && set.field === 'parent') throw notEditable('the parent');
    if (!field) throw notEditable(sets.length > 1 ? `"${set.field}"` : 'this field');
    const readId = field.type === 'duration' ? set.field : field.jiraId;
    return { ...set, readId, type: field.type, forJira: toJiraFields(field, set.value) };
  });
}

/** The two estimates are parts of one Jira field. */
function joined(sets: readonly Prepared[]): Record<string, unknown> {
  const parts = sets.map(({ forJira = {} }) => forJira);
  const estimates = parts.flatMap(({ timetracking }) => Object.entries(timetracking ?? {}));
  const fields = Object.fromEntries(parts.flatMap((part) => Object.entries(part)));
  return estimates.length > 0 ? { ...fields, timetracking: Object.fromEntries(estimates) } : fields;
}

async function findTransition(
  accountId: string,
  change: Change,
  value: EditValue,
): Promise<WritableTransition> {
  const status = typeof value === 'object' && !Array.isArray(value) ? value : null;
  if (!status) throw new LensError('INVALID', 'Status takes the status to go to.');
  const leading = (await fetchTransitions(asUser(accountId), change.issueId)).filter(
    ({ to }) => to.id === status.id || to.name === status.name,
  );
  const transition = leading.find(({ id }) => id === change.transitionId) ?? leading[0];
  if (transition) return transition;
  throw new LensError('INVALID', `Jira offers you no transition to ${status.name} for this issue.`);
}

/** Whether the value needs writing. Throws if it must not be written. */
function isToWrite({ type, value, expected }: Prepared, raw: unknown): boolean {
  // Already so, perhaps by an earlier try of this very call.
  if (type !== 'sprint' && isUnchanged(type, value, raw, { mayBeCut: false })) return false;
  if (type === 'paragraph' && raw && !isPlainDocument(raw))
    throw new LensError('INVALID', 'This text has formatting that would be lost here. Edit it in Jira.');
  if (expected !== undefined && !isUnchanged(type, expected, raw)) throw changedMeanwhile();
  return true;
}

/** Sets one issue's fields as the person, noting in `result` how far it came. Nothing is written unless every check passes. */
export async function changeIssue(accountId: string, change: Change, result: ChangeResult): Promise<void> {
  const { issueId } = change;
  const sets = await prepare(accountId, change);
  const readIds = sets.map(({ readId }) => readId);
  const { fields } = await readLive(accountId, issueId, readIds);
  const live: Record<string, unknown> = { ...fields };
  if (readIds.includes('parent') && fields.parent) {
    // Jira embeds a parent even if it is hidden from the caller.
    const { id } = fields.parent;
    live.parent = (await filterVisible(accountId, [id])).visible.has(id) ? { id, name: '' } : null;
    if (change.isUndo && !live.parent) throw changedMeanwhile();
  }
  for (const { field, readId } of sets) result.before[field] = fromJira(live[readId]);

  const writes = sets.filter((set) => isToWrite(set, live[set.readId]));
  const [edits, status] = [writes.filter(({ forJira }) => forJira), writes.find(({ forJira }) => !forJira)];
  const transition = status && (await findTransition(accountId, change, status.value));
  if (edits.length > 0)
    await putIssue(accountId, issueId, await withBothEstimates(accountId, issueId, joined(edits)));
  if (fields.parent && live.parent === null && edits.some(({ field }) => field === 'parent'))
    result.hadHiddenParent = true;
  result.made = sets.filter((set) => set !== status).map(({ field }) => field);
  if (!transition) return;
  const asked = screenValues(transition.fields, change.screen);
  await postTransition(accountId, issueId, transition.id, await withBothEstimates(accountId, issueId, asked));
  result.made.push('status');
}
