import { z } from 'zod';
import { answers, type Done, id, inLens } from './call';
import type { IssuePage } from './issues';
import type { LensSummary } from './lenses';
import { MAX_LEVELS, MAX_TOGGLED_ROWS } from './limits';
import type { History } from './rows';

/** A row as one viewer sees it. An outline is these in display order, so a subtree is a slice. */
export interface OutlineRow {
  id: string;
  parentId: string | null;
  depth: number;
  kind: 'issue' | 'folder';
  /** Of an issue row. */
  issueId?: string;
  /** Of a folder. */
  name?: string;
}

/** A run of an outline's rows, column by column. */
export interface Block {
  ids: string[];
  depths: number[];
  /** One letter a row. */
  kinds: string;
  /** An issue's id or a folder's name. */
  values: string[];
}

/** Rows above `level` are open and the rest closed, but for the `toggled` ones. Level 1 shows the top only. */
export interface Expansion {
  level: number;
  toggled: string[];
}

export type NoticeCode =
  'ACCESS_UNVERIFIED' | 'ACCESS_STALE' | 'ACCESS_ASSUMED' | 'ACCESS_PENDING' | 'MEMBERSHIP_UNVERIFIED';

/** A banner: what is partial, stale or refused, why, and what to do. */
export interface Notice {
  code: NoticeCode;
  message: string;
}

export interface OpenedLens {
  lens: LensSummary;
  openedAt: number;
  /** The whole outline, as block hashes in order. A ticket lets its holder load that block's issues. */
  outline: { hash: string; ticket: string }[];
  /** The blocks that the caller lacks, as many as fit one answer. */
  blocks: Record<string, Block>;
  /** Issues whose fields changed after `since`. */
  changedIssueIds: string[];
  /** The first screen's fields, or those of new and changed rows. */
  page: IssuePage;
  expansion: Expansion;
  history: History;
  notices: Notice[];
}

export const outlineCalls = {
  /** Opens a lens, or with `have` and `since` brings an open one up to date. */
  openLens: answers<OpenedLens>().to({
    ...inLens,
    have: z.array(z.string().max(32)).max(10_000).optional(),
    since: z.number().int().optional(),
  }),
  saveExpansion: answers<Done>().to({
    ...inLens,
    level: z.number().int().min(1).max(MAX_LEVELS),
    toggled: z.array(id).max(MAX_TOGGLED_ROWS),
  }),
};
