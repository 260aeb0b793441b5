import { z } from 'zod';
import { answers, type Done, id, inLens, madeId, name, retryable } from './call';
import { MAX_KEYS_PER_CALL, MAX_ROWS } from './limits';

/** Under `parentId` (the top if absent), before the sibling `beforeId` (last if absent). */
export interface Place {
  parentId?: string | null;
  beforeId?: string | null;
}

export interface Move extends Place {
  rowIds: string[];
}

export type ChangeLabel = 'add' | 'move' | 'remove' | 'rename' | 'change' | 'import' | 'restore' | 'convert';

/** What the caller's next undo and redo would act on. */
export interface History {
  undo: ChangeLabel | null;
  redo: ChangeLabel | null;
}

export interface Changed {
  history: History;
}

export interface SkippedKey {
  key: string;
  /** A sentence for a person. */
  reason: string;
}

const change = { ...inLens, ...retryable };
export const place = { parentId: id.nullish(), beforeId: id.nullish() };
const rowIds = z.array(id).min(1).max(MAX_ROWS);

export const rowCalls = {
  addFolder: answers<Changed & { rowId: string }>().to({
    ...change,
    ...place,
    name,
    rowId: madeId.optional(),
  }),
  renameFolder: answers<Changed>().to({ ...change, rowId: id, name }),
  /** Each of `keys` is a key or an issue's URL. Answers NOT_FOUND when none of them can be added. */
  addIssues: answers<Changed & { rowIds: string[]; skipped: SkippedKey[] }>().to({
    ...change,
    ...place,
    keys: z.array(z.string().max(2_000)).min(1).max(MAX_KEYS_PER_CALL),
  }),
  /** Rows land in the order given. A row listed with one of its ancestors travels inside it. */
  moveRows: answers<Changed>().to({ ...change, ...place, rowIds }),
  /** Several moves, one after the other, as one undoable change. */
  arrangeRows: answers<Changed>().to({
    ...change,
    moves: z
      .array(z.object({ ...place, rowIds }))
      .min(1)
      .max(1_000),
  }),
  /** Removes each row with its subtree, or with `liftChildren` leaves its children in its place. */
  removeRows: answers<Changed>().to({ ...change, rowIds, liftChildren: z.boolean().optional() }),
  /** Removes the rows that a data security policy hides, for good. Their children move up. */
  discardBlockedRows: answers<Done>().to(inLens),
  undo: answers<Changed>().to(change),
  redo: answers<Changed>().to(change),
};
