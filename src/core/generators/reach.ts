import { MAX_LEVELS, MAX_ROWS } from '../../contract/limits';
import type { PlacedRow, PlacedTree } from '../tree/placed-tree';
import { type EdgeKind, type Extender, extendersAmong, generatorsAmong, type InsertedList } from './results';

/** The placed and inserted issues that have the same generators above them. */
export interface Region {
  extenders: Extender[];
  /** The filter rows above. */
  filters: PlacedRow[];
  issueIds: Set<string>;
}

export function regionsOf(tree: PlacedTree, lists: Record<string, InsertedList>): Region[] {
  const regions: Region[] = [];
  const open = (extenders: Extender[], filters: PlacedRow[]): Region => {
    const region = { extenders, filters, issueIds: new Set<string>() };
    regions.push(region);
    return region;
  };
  const visit = (parent: PlacedRow | undefined, above: Region): void => {
    const rows = tree.children(parent?.id ?? null);
    const [extenders, filters] = [extendersAmong(rows), generatorsAmong(rows, 'filter')];
    const own = extenders.length + filters.length > 0;
    const region = own ? open([...above.extenders, ...extenders], [...above.filters, ...filters]) : above;
    if (parent?.content.kind === 'issue') {
      above.issueIds.add(parent.content.issueId);
      // An extender directly under an issue extends that issue too.
      region.issueIds.add(parent.content.issueId);
    }
    for (const row of generatorsAmong(rows, 'jql'))
      for (const id of lists[row.id]?.ids ?? []) region.issueIds.add(id);
    for (const row of rows) visit(row, region);
  };
  visit(undefined, open([], []));
  return regions;
}

export type EdgeSource = (
  kind: EdgeKind,
  issueIds: string[],
) => Promise<(issueId: string) => readonly string[]>;

/**
 * Adds to each region all that its extenders reach, level by level, asking `edgesOf` for each level's edges. An issue
 * is visited once however many paths lead to it, so a dense graph is cheap. Says whether the row limit stopped it.
 */
export async function extendRegions(regions: readonly Region[], edgesOf: EdgeSource): Promise<boolean> {
  const all = new Set(regions.flatMap(({ issueIds }) => [...issueIds]));
  for (const { extenders, issueIds } of regions) {
    let frontier = [...issueIds];
    for (let level = 0; level < MAX_LEVELS && frontier.length > 0; level++) {
      const found: string[] = [];
      for (const kind of new Set(
        // An issue's level differs by viewer and by row, so one that starts further down is followed from the top.
        extenders
          .filter(({ depth, fromLevel }) => level < depth + fromLevel - 1)
          .map((extender) => extender.kind),
      )) {
        if (all.size > MAX_ROWS) return true;
        const targetsOf = await edgesOf(kind, frontier);
        for (const id of frontier.flatMap(targetsOf)) {
          if (issueIds.has(id)) continue;
          if (!all.has(id) && all.size >= MAX_ROWS) return true;
          issueIds.add(id);
          all.add(id);
          found.push(id);
        }
      }
      frontier = found;
    }
  }
  return false;
}
