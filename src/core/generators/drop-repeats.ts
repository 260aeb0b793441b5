/** The issues that extenders put under an issue which stands `level` steps below a placed or inserted one, beneath `above` issues. */
export type Next = (issueId: string, level: number, above: number) => readonly string[];

/** Marks in `reached` what extending `start` shows, but for leaves that were not inserted. An inserted issue is extended afresh wherever it stands. */
function reach(start: string, next: Next, inserted: ReadonlySet<string>, reached: Map<string, number>): void {
  const queue: [string, number, number][] = [[start, 0, 0]];
  for (const [id, level, above] of queue) {
    for (const child of next(id, level, above)) {
      const childLevel = inserted.has(child) ? 0 : level + 1;
      if (childLevel > 0 && next(child, childLevel, above + 1).length === 0) continue;
      if ((reached.get(child) ?? Infinity) <= childLevel) continue;
      reached.set(child, childLevel);
      queue.push([child, childLevel, above + 1]);
    }
  }
}

/**
 * The fewest inserted issues that must stand at the top for all to show, given that `anchors` stand anyway. Of a
 * cycle, that is the first in the list. A first pass finds issues that no earlier one reaches; a second, backwards,
 * drops those that a later one reaches.
 */
export function neededAtTop(
  inserted: ReadonlySet<string>,
  anchors: readonly string[],
  next: Next,
): Set<string> {
  const anchored = new Map<string, number>();
  for (const id of anchors) reach(id, next, inserted, anchored);
  const unreached = (ids: Iterable<string>): string[] => {
    const reached = new Map(anchored);
    const starts: string[] = [];
    for (const id of ids) {
      if (reached.has(id)) continue;
      starts.push(id);
      reach(id, next, inserted, reached);
    }
    return starts;
  };
  return new Set(unreached(unreached(inserted).reverse()));
}
