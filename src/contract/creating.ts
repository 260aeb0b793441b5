import { z } from 'zod';
import { answers, inLens, issueId, madeId, name } from './call';
import { editingCalls } from './editing';
import { MAX_EDITS_PER_CALL } from './limits';

const issueToCreate = z.object({
  /** An issue is created once for each of a person's request ids. */
  requestId: madeId,
  projectId: issueId,
  typeId: issueId,
  summary: name,
  /** An issue's key or id, or the request id of an earlier issue of the call. */
  parent: z
    .string()
    .regex(/^[\w-]{1,255}$/)
    .optional(),
  /** The values of the fields that Jira requires. */
  screen: editingCalls.createIssue.payload.shape.screen,
});

export type IssueToCreate = z.infer<typeof issueToCreate>;

export interface Created {
  id: string;
  key: string;
  /** That an earlier request made it, or that it was made without its parent. */
  note?: 'earlier' | 'parent-refused';
}

export type CreationResult = Created | { error: string };

export const creatingCalls = {
  /**
   * Creates issues in order, as the caller, and gives a result for as many as there was time for. Send the rest again.
   * `lastId` is the newest issue that the same import has created.
   */
  createIssues: answers<{ results: CreationResult[] }>().to({
    ...inLens,
    issues: z.array(issueToCreate).min(1).max(MAX_EDITS_PER_CALL),
    lastId: issueId.optional(),
  }),
};
