import { z } from 'zod';
import { answers, type Done, id, inLens, queueing } from './call';
import { fieldIds, type FieldInfo } from './fields';
import type { GeneratorView, RunStatus } from './generators';
import type { IssuePage, Ref } from './issues';
import type { LensSummary } from './lenses';
import { MAX_LEVELS, MAX_PAGES_COUNTED, MAX_TOGGLED_ROWS } from './limits';
import type { Notice } from './notices';
import type { Dependency } from './plan-terms';
import type { History } from './rows';
import type { OpenedView, ViewSummary } from './views';

/** A row as one viewer sees it. An outline is these in display order, so a subtree is a slice. */
export interface OutlineRow {
  id: string;
  parentId: string | null;
  depth: number;
  /** Groups are made in the browser. */
  kind: 'issue' | 'folder' | 'generator' | 'group';
  /** Of an issue row. */
  issueId?: string;
  /** Of a folder or a group. */
  name?: string;
  generator?: GeneratorView;
  /** `value` is absent for the group of issues that have none. */
  group?: { field: string; value?: string | number | Ref };
  /** Derived, not placed: it moves only by a change in Jira, and nothing can be placed under it by hand. */
  generated?: boolean;
  /** Of a generated row under an issue: which extender above it holds it there. Absent is the first, and -1 a query. */
  via?: number;
  /** A filter does not match it, but something beneath it. */
  dimmed?: boolean;
  /** An issue was left out beneath it, because that issue is already above it. */
  cycle?: boolean;
}

/** A run of an outline's rows, column by column. */
export interface Block {
  /** '' for a generated row, whose id follows from its place. */
  ids: string[];
  depths: number[];
  /** One letter a row. */
  kinds: string;
  /** One digit a row. */
  marks: string;
  /** An issue's id, a folder's name, or a generator as JSON. */
  values: string[];
  /** By index, for the rows that have a `via`. */
  vias?: Record<number, number>;
}

/** Rows above `level` are open and the rest closed, but for the `toggled` ones. Level 1 shows the top only. */
export interface Expansion {
  level: number;
  toggled: string[];
}

export interface HintChannel {
  channel: string;
  token: string | null;
  expiresAt: number;
}

/** What a page that stays open holds between two calls. */
export interface PageState {
  page: number;
  /** Sealed. With `shown`, the packed ids of the outline's issues, it is what `followLens` takes. */
  cursor: string;
  shown: string;
  /** The page asks at most once in `everyMs`, at the fraction `phase` of that time. 0 is whenever it hears a hint. */
  everyMs: number;
  phase: number;
}

/** How the answer of `getPlan` has changed. */
export interface PlanNews {
  /** Of all but the dependencies. When it changes, read the plan again. */
  version: string;
  /** The kinds and lags that have been set since the page last asked. */
  changed: Dependency[];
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
  /** The fields that pages carry beyond the base ones: the view's or those asked for, and the generators'. */
  fields: FieldInfo[];
  /** How many issues to ask for in one page. */
  pageSize: number;
  run: RunStatus;
  views: ViewSummary[];
  /** The one asked for, or the default. */
  view: OpenedView;
  expansion: Expansion;
  history: History;
  notices: Notice[];
  plan?: PlanNews;
  /** Sent if `follow` was. It has no cursor while access is in doubt, and `hints` (as of `watchLens`) only for a new page. */
  following?: Omit<PageState, 'cursor' | 'shown'> & Partial<PageState> & { hints?: HintChannel };
}

export const hashes = z.array(z.string().max(32)).max(10_000);

export const outlineCalls = {
  /** Opens a lens, or with `have` and `since` brings an open one up to date. */
  openLens: answers<OpenedLens>().to({
    ...inLens,
    have: hashes.optional(),
    since: z.number().int().optional(),
    viewId: id.optional(),
    /** In place of the view's own fields. */
    fields: fieldIds.optional(),
    ...queueing,
    /** The page stays open. It gives the number that its first answer had. */
    follow: z.object({ page: z.number().int().min(0).lt(MAX_PAGES_COUNTED).optional() }).optional(),
  }),
  saveExpansion: answers<Done>().to({
    ...inLens,
    level: z.number().int().min(1).max(MAX_LEVELS),
    toggled: z.array(id).max(MAX_TOGGLED_ROWS),
  }),
};
