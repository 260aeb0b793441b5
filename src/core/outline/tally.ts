import type { LensRow } from './nodes';

export interface Tally {
  /** Different issues: a repeated one counts once. */
  issues: number;
  folders: number;
  generators: number;
  /** By issue id, in how many rows each repeated issue stands. */
  repeats: ReadonlyMap<string, number>;
}

export function tally(rows: readonly LensRow[]): Tally {
  const seen = new Set<string>();
  const repeats = new Map<string, number>();
  let folders = 0;
  let generators = 0;
  for (const { kind, issueId } of rows) {
    if (kind === 'folder') folders++;
    if (kind === 'generator') generators++;
    if (issueId === undefined) continue;
    if (seen.has(issueId)) repeats.set(issueId, (repeats.get(issueId) ?? 1) + 1);
    else seen.add(issueId);
  }
  return { issues: seen.size, folders, generators, repeats };
}
