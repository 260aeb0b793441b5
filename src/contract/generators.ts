import { z } from 'zod';
import { answers, type Done, id, inLens, name, retryable, text } from './call';
import { fieldId } from './fields';
import { MAX_LEVELS } from './limits';
import { type Changed, place } from './rows';

const jql = text(10_000).refine((value) => value.trim() !== '', 'must not be empty');

/** How many levels an extender adds below a placed or inserted issue. Absent, there is no limit. */
const depth = z.number().int().min(1).max(MAX_LEVELS).optional();

/** The first level whose issues an extender extends. Levels count issues from the top of the lens, not folders or groups. */
const fromLevel = z.number().int().min(1).max(MAX_LEVELS).optional();

export const generatorConfig = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('jql'),
    jql,
    /** Drop the top-level copy of an issue that also stands beneath another. On unless `false`. */
    dropRepeats: z.boolean().optional(),
    /** Issues with rows beneath them come before the rest. */
    parentsFirst: z.boolean().optional(),
  }),
  z.object({
    type: z.literal('children'),
    depth,
    fromLevel,
    /** Absent, the oldest comes first. */
    order: z.literal('rank').optional(),
  }),
  z.object({
    type: z.literal('links'),
    linkType: name,
    direction: z.enum(['outward', 'inward']),
    depth,
    fromLevel,
  }),
  z.object({ type: z.literal('filter'), jql }),
  z.object({ type: z.literal('group'), field: fieldId }),
  z.object({ type: z.literal('sort'), field: fieldId, direction: z.enum(['asc', 'desc']) }),
]);

export type GeneratorConfig = z.infer<typeof generatorConfig>;

/** A generator row in an outline. A query may name issues, so `jql` is '' unless it is safe to show this viewer. */
export interface GeneratorView {
  config: GeneratorConfig;
  /** A paused generator has no effect. */
  paused: boolean;
  /** Of a links extender: how Jira words the link, such as "is blocked by". */
  linkLabel?: string;
  linkTypeId?: string;
  /** Of an inserter whose query orders by Rank first. */
  ranked?: 'asc' | 'desc';
}

export type RunPhase = 'queued' | 'searching' | 'extending' | 'filtering' | 'fetching';

/** It has no counts: they would depend on issues that the viewer may not see. */
export interface RunStatus {
  /** `waiting` goes on by itself at `resumesAt`. */
  state: 'idle' | 'running' | 'waiting';
  phase: RunPhase | null;
  lastRunAt: number | null;
  resumesAt: number | null;
  /** Generator rows whose query Jira refused in the last run. They keep their last good rows. */
  failedRowIds: string[];
}

export interface JqlPreview {
  /** Jira's own messages. */
  errors: string[];
  /** About how many issues the caller gets; `null` with errors. */
  count: number | null;
}

/** As Jira's `jql/autocompletedata` gives them. */
export interface JqlVocabulary {
  fields: {
    value: string;
    displayName: string;
    cfid?: string;
    auto?: string;
    orderable?: string;
    searchable?: string;
    operators?: string[];
    types?: string[];
  }[];
  functions: { value: string; displayName: string; isList?: string; types?: string[] }[];
}

export interface LinkType {
  id: string;
  name: string;
  outward: string;
  inward: string;
}

export type SourceType = 'project' | 'board' | 'filter';

export interface LensSource {
  name: string;
  /** The query for `createLensFrom`. A board stands for its project. */
  jql: string;
  icon?: string;
}

const purpose = z.enum(['roadmap', 'backlog', 'workload', 'release']);
export type Purpose = z.infer<typeof purpose>;

/** Leaves out the query's issues that are done. */
const unfinished = z.boolean().optional();

const change = { ...inLens, ...retryable };

export const generatorCalls = {
  addGenerator: answers<Changed & { rowId: string }>().to({ ...change, ...place, config: generatorConfig }),
  updateGenerator: answers<Changed>().to({
    ...change,
    rowId: id,
    config: generatorConfig.optional(),
    paused: z.boolean().optional(),
    /** From `getGenerator`. With it, the call is a `CONFLICT` if the generator has changed since. */
    version: text(64).optional(),
  }),
  /** For the editor. `jql` is '' if someone else's query names something that Jira does not show the caller. */
  getGenerator: answers<GeneratorView & { version: string }>().to({ ...inLens, rowId: id }),
  /** Checks every generator against Jira, at the caller's cost. */
  refreshLens: answers<Done>().to(inLens),
  /** A channel and token for Forge Realtime's `subscribeGlobal`. A message there says only "changed". */
  watchLens: answers<{ channel: string; token: string | null; expiresAt: number }>().to(inLens),
  previewJql: answers<JqlPreview>().to({ jql, unfinished }),
  getJqlVocabulary: answers<JqlVocabulary>().to({}),
  suggestJqlValues: answers<{ values: { value: string; displayName: string }[] }>().to({
    field: name,
    typed: text(200),
  }),
  listLinkTypes: answers<{ linkTypes: LinkType[] }>().to({}),
  searchSources: answers<{ sources: LensSource[] }>().to({
    type: z.enum(['project', 'board', 'filter']),
    query: text(200),
  }),
  /** A new lens with generators that suit the hierarchy which the query's issues use, or with `purpose`, generators and a view for that. */
  createLensFrom: answers<{ id: string }>().to({
    name,
    jql,
    unfinished,
    purpose: purpose.optional(),
    ...retryable,
  }),
};
