import { z } from 'zod';
import { answers, inLens, issueId } from './call';
import { fieldId } from './fields';
import { MAX_FIELDS, MAX_ISSUES_PER_PAGE } from './limits';

export type StatusCategory = 'new' | 'indeterminate' | 'done';

/** Something that many issues point to: a status, a priority, a type, a person, a project. */
export interface Ref {
  /** Jira's id; a person's account id. */
  id: string;
  name: string;
  /** An icon or avatar URL. */
  icon?: string;
  category?: StatusCategory;
  /** Of an issue type. */
  subtask?: boolean;
  /** Of an issue type: its hierarchy level. A story's is 0, an epic's 1 and a sub-task's -1. */
  level?: number;
  /** Of a sprint. Its start and end are moments. */
  state?: 'future' | 'active' | 'closed';
  start?: string;
  end?: string;
  /** Of a version. Its dates are days. */
  released?: boolean;
  startDate?: string;
  releaseDate?: string;
  projectId?: string;
  /** Of a version: its place in its project's list, once Lens has read that. */
  position?: number;
  /** Its last few names before this one. Never of a person. */
  formerly?: string[];
  /** Of a parent or a linked issue. */
  key?: string;
  /** Of a linked issue. */
  link?: { typeId: string; direction: 'outward' | 'inward' };
  /** Of a person whose account is closed, and whose name has been erased. */
  closed?: boolean;
}

export type FieldValue = string | number | Ref | (string | Ref)[];

/** `fields` goes by Jira's field ids; an empty field is absent. */
export interface Issue {
  id: string;
  key: string;
  fields: Record<string, FieldValue | undefined>;
}

/** In SQL and on the wire a ref is named, not repeated: `{ r: 'status:3' }`. */
export interface RefKey {
  r: string;
}

export type PackedValue = string | number | RefKey | (string | RefKey)[];

export interface PackedIssue {
  id: string;
  key: string;
  fields: Record<string, PackedValue>;
}

/** Issues with exactly the refs that they name. */
export interface IssuePage {
  issues: PackedIssue[];
  refs: Record<string, Ref>;
  /** Why some fields that were asked for could not be fetched. */
  incomplete?: string;
  /** The answer was full before all issues were in it. `loadIssues` gives the rest when asked again with this as `from`. */
  next?: number;
}

export const issueCalls = {
  /** Fields for blocks of an outline. Answers EXPIRED once the tickets are too old: open the lens again. */
  loadIssues: answers<IssuePage>().to({
    ...inLens,
    openedAt: z.number().int(),
    from: z.number().int().min(0).max(MAX_ISSUES_PER_PAGE).optional(),
    fields: z
      .array(fieldId)
      .max(2 * MAX_FIELDS)
      .optional(),
    blocks: z
      .array(z.object({ issueIds: z.array(issueId).max(MAX_ISSUES_PER_PAGE), ticket: z.string().max(64) }))
      .refine(
        (blocks) => blocks.reduce((sum, block) => sum + block.issueIds.length, 0) <= MAX_ISSUES_PER_PAGE,
        `must hold at most ${MAX_ISSUES_PER_PAGE} issues`,
      ),
  }),
  /** Finds issues by key or summary, as the caller. An empty query gives recently updated ones. */
  searchIssues: answers<IssuePage>().to({ query: z.string().max(200) }),
};
