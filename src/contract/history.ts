import { z } from 'zod';
import { answers, id, inLens, retryable } from './call';
import type { GeneratorConfig } from './generators';
import type { Person } from './lenses';
import type { Changed } from './rows';

export type NamedRow =
  | { kind: 'issue'; key: string; summary: string }
  | { kind: 'folder'; name: string }
  /** `query` is the query's beginning, if the reader may read it. */
  | { kind: 'generator'; type: GeneratorConfig['type']; query?: string };

export type HistoryAction = 'add' | 'import' | 'restore' | 'remove' | 'move' | 'rename' | 'change';

/** A change as one reader may know it. Nothing in it comes from a row that is hidden from them. */
export interface HistoryEntry {
  id: string;
  at: number;
  /** `null` once the account has been erased. */
  actor: Person | null;
  action: HistoryAction;
  by: 'undo' | 'redo' | null;
  /** The first few of the topmost rows. */
  rows: NamedRow[];
  /** With those beneath them. `MAX_COUNTED_ROWS` + 1 stands for any larger number. */
  count: number;
  /** The first row's parent, if that is still there. */
  parent: NamedRow | null;
  formerName: string | null;
  /** A removal with rows that are not back yet. */
  restorable: boolean;
}

export interface HistoryPage {
  /** Newest first. A page may be short, or even empty, and still have a `next`. */
  entries: HistoryEntry[];
  next: string | null;
}

export const historyCalls = {
  /** `before` is the last page's `next`. */
  listHistory: answers<HistoryPage>().to({
    ...inLens,
    before: id.optional(),
    onlyRemovals: z.boolean().optional(),
  }),
  /** Puts a removal's rows back, as the caller's own undoable change. */
  restoreRemoval: answers<Changed>().to({ ...inLens, ...retryable, entryId: id }),
};
