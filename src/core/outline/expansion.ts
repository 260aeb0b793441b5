import { MAX_LEVELS } from '../../contract/limits';
import type { Expansion } from '../../contract/outline';

interface Nested {
  id: string;
  depth: number;
}

export const ALL_OPEN: Expansion = { level: MAX_LEVELS, toggled: [] };

export function openTest({ level, toggled }: Expansion): (row: Nested) => boolean {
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
