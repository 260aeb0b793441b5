import { z } from 'zod';
import { answers, type Done, id, inLens, issueId, retryable, text } from './call';
import type { ErrorCode } from './errors';
import { fieldId, type FieldInfo } from './fields';
import type { IssuePage, Ref } from './issues';
import { MAX_COLUMNS, MAX_EDITS_PER_CALL } from './limits';
import { type History, place } from './rows';

const ref = z.object({ id: text(200), name: text(1_000) });
const item = z.union([text(32_767), ref]);

/**
 * A field's value as the grid holds it, or `null` for none. A duration is in seconds, a date `YYYY-MM-DD`, and a
 * date-time an ISO instant. An option that an issue does not offer by its id is looked for by its name.
 */
const editValue = z.union([z.null(), z.number(), item, z.array(item).max(500)]);
export type EditValue = z.infer<typeof editValue>;

const values = z.record(fieldId, editValue);

/** A field of an edit, create or transition screen. `id` is as columns name it. */
export interface ScreenField extends FieldInfo {
  required: boolean;
  /** Absent where values are searched for, with `searchOptions`, or typed. */
  options?: Ref[];
}

export interface Created {
  id: string;
  key: string;
  rowId: string | null;
  history: History | null;
  /** The issue exists, but Jira refused it its link or some of its values, for these reasons. */
  lacks?: string[];
}

export interface Transition {
  id: string;
  name: string;
  to: Ref;
  /** The fields that must be given with it. */
  fields: ScreenField[];
}

export interface EditResult {
  issueId: string;
  /** Present if it was refused; with Jira's own reason where it gave one. */
  refusal?: { error: string; code: ErrorCode };
  /** Jira's value just before: what an undo sends back, or with CONFLICT what someone else has set. */
  before?: EditValue;
}

export interface ChangeResult extends Pick<EditResult, 'issueId' | 'refusal'> {
  /** Jira's values just before, by field: what an undo sends back, or with CONFLICT what someone else has set. */
  before: Record<string, EditValue>;
  /** The fields that hold their new value now. With a refusal, that is all but the status, or none. */
  made: string[];
  /** The parent that was replaced is hidden from the caller, so `before` cannot name it and no undo can restore it. */
  hadHiddenParent?: boolean;
}

const issueChange = z.object({
  issueId,
  sets: z
    .array(z.object({ field: fieldId, value: editValue, expected: editValue.optional() }))
    .min(1)
    .max(MAX_COLUMNS),
  transitionId: id.optional(),
  /** The values of a transition's required fields. */
  screen: values.optional(),
  /** It takes a change back. The issue may have left the lens through that change, and a hidden parent is never replaced. */
  isUndo: z.boolean().optional(),
});

const ofIssue = { ...inLens, issueId };

export const editingCalls = {
  /** `fields` as Jira's own API takes them. */
  updateIssue: answers<Done>().to({
    ...inLens,
    issueKey: text(255).min(1),
    fields: z.record(fieldId, z.unknown()),
  }),
  /** What Jira lets the caller change on this issue. Status goes by `listTransitions`. */
  getEditScreen: answers<{ fields: ScreenField[] }>().to(ofIssue),
  /** The whole of a text, of which a cell has only the start. `plain` is false if editing would lose its formatting. */
  getFullText: answers<{ text: string; plain: boolean }>().to({ ...ofIssue, field: fieldId }),
  listTransitions: answers<{ transitions: Transition[] }>().to(ofIssue),
  /** People, labels or sprints for a field, in an issue's project or, when creating, in `projectId`. */
  searchOptions: answers<{ options: Ref[] }>().to({
    ...inLens,
    issueId: issueId.optional(),
    projectId: issueId.optional(),
    field: fieldId,
    type: z.enum(['user', 'labels', 'sprint']),
    query: text(200),
  }),
  /**
   * Sets one field on some issues, each on its own. For `status` the value is the status to go to; for `parent`, a ref
   * with the parent's issue id. With `expected`, an issue whose value is no longer that is refused with CONFLICT.
   */
  editIssues: answers<{ results: EditResult[]; page: IssuePage }>().to({
    ...inLens,
    field: fieldId,
    edits: z
      .array(z.object({ issueId, value: editValue, expected: editValue.optional() }))
      .min(1)
      .max(MAX_EDITS_PER_CALL),
    transitionId: id.optional(),
    /** The values of a transition's required fields. */
    screen: values.optional(),
    /** The extra fields that `page` is to carry. */
    fields: z.array(fieldId).max(100).optional(),
  }),
  /** As `editIssues`, for several fields of each issue. They go to Jira in one write, and then the status. */
  changeIssues: answers<{ results: ChangeResult[]; page: IssuePage }>().to({
    ...inLens,
    changes: z.array(issueChange).min(1).max(MAX_EDITS_PER_CALL),
    fields: z.array(fieldId).max(100).optional(),
  }),
  searchCreatableProjects: answers<{ projects: Ref[] }>().to({ ...inLens, query: text(200) }),
  /** `level` is the type's place in Jira's hierarchy: 1 for an epic, 0 for a story and -1 for a subtask. */
  listIssueTypes: answers<{ types: (Ref & { subtask: boolean; level: number })[] }>().to({
    ...inLens,
    projectId: issueId,
  }),
  /** The required fields, other than project, type, summary and parent. */
  getCreateScreen: answers<{ fields: ScreenField[] }>().to({
    ...inLens,
    projectId: issueId,
    typeId: issueId,
  }),
  /** Creates an issue in Jira and, with `place`, a row for it. Without, a generator is expected to show it. */
  createIssue: answers<Created>().to({
    ...inLens,
    ...retryable,
    projectId: issueId,
    typeId: issueId,
    summary: text(255).refine((value) => value.trim() !== '', 'must not be empty'),
    parentIssueId: issueId.optional(),
    screen: values.optional(),
    place: z.object(place).optional(),
    /** In place of `place`: a folder that becomes the issue's row, and keeps its children. */
    folderId: id.optional(),
    /** Those of the groups that it is created in. */
    values: values
      .refine((given) => Object.keys(given).length <= MAX_COLUMNS, 'has too many fields')
      .optional(),
    /** A link from `issueId` to it, in this direction. */
    link: z.object({ typeId: issueId, direction: z.enum(['outward', 'inward']), issueId }).optional(),
  }),
};
