import type { PlacedRow } from '../tree/placed-tree';
import type { Next } from './drop-repeats';
import { activeGenerator } from './results';

export function putsParentsFirst(row: PlacedRow): boolean {
  const config = activeGenerator(row)?.config;
  return config?.type === 'jql' && config.parentsFirst === true;
}

/** `next` gives only what the viewer sees, so the order tells nothing of a hidden child. */
export function parentsFirst(issueIds: readonly string[], next: Next): string[] {
  const parents = new Set(issueIds.filter((id) => next(id, 0, 0).length > 0));
  return [...parents, ...issueIds.filter((id) => !parents.has(id))];
}
