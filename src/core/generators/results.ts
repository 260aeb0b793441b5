import type { GeneratorConfig } from '../../contract/generators';
import { MAX_ROWS } from '../../contract/limits';
import type { Generator } from '../tree/generator';
import type { PlacedRow } from '../tree/placed-tree';

/** What an extender follows: `children`, or a link type's id and a direction. */
export type EdgeKind = 'children' | `${string}:${'outward' | 'inward'}`;

export interface Extender {
  kind: EdgeKind;
  depth: number;
  fromLevel: number;
  ranked?: boolean;
}

/**
 * Whether it extends an issue that stands `steps` below a placed or inserted one, at `level` of the lens. One that starts
 * further down counts its depth from there.
 */
export const extendsAt = ({ depth, fromLevel }: Extender, steps: number, level: number): boolean =>
  fromLevel > 1 ? level >= fromLevel && level < fromLevel + depth : steps < depth;

export const oldestFirst = (ids: Iterable<string>): string[] =>
  [...new Set(ids)].sort((a, b) => Number(a) - Number(b));

/** One search that is read page by page. */
export interface Lane {
  jql: string;
  /** Its issues are not asked for with their fields, being cached. */
  idsOnly?: boolean;
  ids: string[];
  nextPageToken?: string;
  done?: boolean;
}

export interface InsertedList {
  /** The query that `ids` answer. */
  source: string;
  ids: string[];
  truncated: boolean;
  /** How many issues Jira counted for a truncated list. */
  total?: number;
  /** Where an unfinished search goes on. */
  lanes?: Lane[];
  /** These are the first rows of a search that is not finished. */
  filling?: boolean;
}

export interface Edges {
  /** Every issue that Jira was asked about, with or without edges. */
  asked: string[];
  to: Record<string, string[]>;
  /** Each list is in Rank order, rather than oldest first. */
  ranked?: boolean;
}

export interface FilterVerdicts {
  source: string;
  passed: string[];
  rejected: string[];
}

/** All that a lens's generators got from Jira: ids and edges, for no viewer in particular. */
export interface Results {
  /** By generator row. */
  lists: Record<string, InsertedList>;
  edges: Partial<Record<EdgeKind, Edges>>;
  /** By generator row. */
  filters: Record<string, FilterVerdicts>;
  /** Extending stopped at the row limit. */
  truncated: boolean;
}

export const noResults = (): Results => ({ lists: {}, edges: {}, filters: {}, truncated: false });

export const activeGenerator = ({ content }: PlacedRow): Generator | undefined =>
  content.kind === 'generator' && !content.generator.paused ? content.generator : undefined;

export function extendersAmong(rows: readonly PlacedRow[]): Extender[] {
  return rows.flatMap((row): Extender[] => {
    const { config, link } = activeGenerator(row) ?? {};
    if (config?.type !== 'children' && config?.type !== 'links') return [];
    const levels = { depth: config.depth ?? Infinity, fromLevel: config.fromLevel ?? 1 };
    if (config.type === 'children') return [{ kind: 'children', ...levels, ranked: config.order === 'rank' }];
    return link ? [{ kind: `${link.typeId}:${config.direction}`, ...levels }] : [];
  });
}

export const generatorsAmong = (rows: readonly PlacedRow[], type: GeneratorConfig['type']): PlacedRow[] =>
  rows.filter((row) => activeGenerator(row)?.config.type === type);

/** With an issue as often as a list or an edge names it. */
export function listedInResults({ lists, edges }: Results): string[] {
  const ids: string[] = [];
  for (const list of Object.values(lists)) for (const id of list.ids) ids.push(id);
  for (const ofKind of Object.values(edges)) {
    for (const targets of Object.values(ofKind?.to ?? {})) for (const id of targets) ids.push(id);
  }
  return ids;
}

export const issueIdsInResults = (results: Results): Set<string> => new Set(listedInResults(results));

/**
 * Whether to tell a viewer that a run stopped at the row limit. That counts hidden issues too, so it is said only to
 * someone who sees at least half of what filled it.
 */
export function isCutShort({ lists, truncated }: Results, visible: ReadonlySet<string>): boolean {
  const all = Object.values(lists);
  if (!truncated && !all.some((list) => list.truncated)) return false;
  const listed = all.reduce((sum, { ids }) => sum + ids.filter((id) => visible.has(id)).length, 0);
  return Math.max(listed, visible.size) >= MAX_ROWS / 2;
}
