import { z } from 'zod';
import { answers, id, inLens, issueId, name, retryable, text } from './call';
import { generatorConfig } from './generators';
import {
  MAX_DESCRIPTION_LENGTH,
  MAX_IMPORT_PARTS,
  MAX_LEVELS,
  MAX_ROWS_PER_IMPORT_PART,
  MAX_VIEWS,
} from './limits';
import { type Changed, place } from './rows';
import type { PortablePlan } from './scheduling';
import { viewConfig } from './views';

const depth = z
  .number()
  .int()
  .min(0)
  .max(MAX_LEVELS - 1);

/** Rows come in display order, each at most one level below the one before. `key` may also be an issue's id. */
const portableRow = z.union([
  z.object({ depth, key: text(255).min(1) }),
  z.object({ depth, folder: name }),
  z.object({ depth, generator: generatorConfig, paused: z.boolean().optional() }),
]);

const portableView = z.object({ name, isDefault: z.boolean(), config: viewConfig });

export type PortableRow = z.infer<typeof portableRow>;
export type PortableView = z.infer<typeof portableView>;

/** An exported lens. Every later release opens every version that has been released. */
export interface LensFile {
  format: 'lens';
  version: 1;
  name: string;
  description: string;
  views: PortableView[];
  rows: PortableRow[];
  /** It travels apart, by `exportPlan` and `importPlan`. */
  plan?: PortablePlan;
}

export interface RowProblem {
  /** The row's index in its part. It is left out, and its children take its place. */
  index: number;
  reason: string;
}

/** An issue's place in a lens. `path` holds the titles above it, from the top. */
export interface Appearance {
  rowId: string;
  path: string[];
}

const partIds = z.array(id).max(MAX_IMPORT_PARTS);

export const transferCalls = {
  /**
   * The definition as the caller sees it. While `next` is not `null`, send it back for more views and rows. `withheld` counts the
   * generators left out because their queries name something that Jira hides from the caller.
   */
  exportLens: answers<{ file: LensFile; next: string | null; withheld: number }>().to({
    ...inLens,
    next: id.optional(),
  }),
  /** Checks a part of an import with Jira and keeps it for an hour. Nothing changes until it is imported. */
  stageImport: answers<{ partId: string; problems: RowProblem[] }>().to({
    rows: z.array(portableRow).min(1).max(MAX_ROWS_PER_IMPORT_PART),
  }),
  /** Adds staged parts, in order, as one undoable change. */
  importRows: answers<Changed & { count: number }>().to({
    ...inLens,
    ...retryable,
    ...place,
    partIds: partIds.min(1),
  }),
  /** Makes a new lens of staged parts and views. */
  importLens: answers<{ id: string }>().to({
    ...retryable,
    name,
    description: text(MAX_DESCRIPTION_LENGTH).optional(),
    views: z.array(portableView).max(MAX_VIEWS),
    partIds,
  }),
  /** For the issue panel. `issueId` comes back, so that an answer can be checked against the issue on screen. */
  findInLenses: answers<{
    issueId: string;
    lenses: { id: string; name: string; places: Appearance[] }[];
    more: boolean;
  }>().to({
    issueId,
  }),
};
