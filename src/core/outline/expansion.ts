import { MAX_LEVELS } from '../../contract/limits';
import type { Expansion } from '../../contract/outline';
import type { OutlineNode } from './nodes';

interface Nested {
  id: string;
  depth: number;
}

export const ALL_OPEN: Expansion = { level: MAX_LEVELS, toggled: [] };

/** These fold into one line above the grid. */
export const isTopGenerator = ({ depth, row }: OutlineNode): boolean =>
  depth === 0 && row.kind === 'generator';

export function openTest({ level, toggled }: Expansion): (row: Nested) => boolean {
  if (toggled.length === 0) return (row) => row.depth + 1 < level;
  const exceptions = new Set(toggled);
  return (row) => row.depth + 1 < level !== exceptions.has(row.id);
}

/** The rows that no closed ancestor covers. */
export function shownRows<Row extends Nested>(rows: readonly Row[], expansion: Expansion): Row[] {
  const isOpen = openTest(expansion);
  let closedAt = Infinity;
  return rows.filter((row) => {
    if (row.depth > closedAt) return false;
    closedAt = isOpen(row) ? Infinity : row.depth;
    return true;
  });
}
