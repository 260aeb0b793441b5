import { nameOf } from '../table/cell-values';
import type { Columns } from '../table/columns';
import type { Line } from '../table/table';

interface Branch {
  /** Made up for it, until a line of its own turns up. */
  line: Line;
  isOwn: boolean;
  children: Branch[];
  named: Map<string, Branch>;
}

const branchOf = (line: Line, isOwn: boolean): Branch => ({ line, isOwn, children: [], named: new Map() });

/**
 * With a column for each level, a line may name its ancestors before itself. This gives every row a line with only its own
 * name, in the tree's order, and makes one for an ancestor that has none.
 */
export function stepLines(lines: Line[], steps: number[]): Line[] {
  const root = branchOf({ line: 0, cells: [] }, true);
  const path: (Branch | undefined)[] = [];
  for (const source of lines) {
    const filled = steps.filter((at) => source.cells[at]);
    const own = filled.at(-1);
    for (const [level, at] of steps.entries()) {
      if (own === undefined ? level > 0 : !filled.includes(at)) continue;
      const name = nameOf(source.cells[at] ?? '');
      const isOwn = own === undefined || at === own;
      const cells = source.cells.map((cell, column) =>
        column === at || (isOwn && !steps.includes(column)) ? cell : '',
      );
      const line = { line: source.line, cells };
      const parent = path.slice(0, level).findLast(Boolean) ?? root;
      let branch = parent.named.get(name);
      if (!branch || (isOwn && branch.isOwn)) {
        parent.children.push((branch = branchOf(line, isOwn)));
        parent.named.set(name, branch);
      } else if (isOwn) Object.assign(branch, { line, isOwn });
      if (isOwn || path[level] !== branch) path.length = level;
      path[level] = branch;
    }
  }
  const below = ({ children }: Branch): Line[] => children.flatMap((child) => [child.line, ...below(child)]);
  return below(root);
}

/** Each level's column may hold a row's name or, if one of them holds keys, its key. */
export function withSteps({ key, summary, id, nesting }: Columns): Columns {
  const steps = nesting.columns;
  const others = (columns: number[]): number[] => columns.filter((at) => !steps.includes(at));
  return {
    key: key.some((at) => steps.includes(at)) ? [...others(key), ...steps] : key,
    summary: [...others(summary), ...steps],
    id,
    nesting,
  };
}
