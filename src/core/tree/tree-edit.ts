import { LensError } from '../../contract/errors';
import { MAX_GENERATORS, MAX_LEVELS, MAX_ROWS } from '../../contract/limits';
import type { PlacedRow, PlacedTree, RowChange } from './placed-tree';

export const tooManyRows = (): LensError =>
  new LensError(
    'LIMIT',
    `A lens holds at most ${MAX_ROWS.toLocaleString('en')} rows. Remove some, or split it into two lenses.`,
  );

const tooManyLevels = (): LensError =>
  new LensError('LIMIT', `A lens can be at most ${MAX_LEVELS} levels deep. Choose a place higher up.`);

/** Changes a tree in place and remembers what each touched row was before. */
export class TreeEdit {
  private readonly originals = new Map<string, PlacedRow | null>();

  constructor(readonly tree: PlacedTree) {}

  set(id: string, row: PlacedRow | null): void {
    if (!this.originals.has(id)) this.originals.set(id, this.tree.get(id) ?? null);
    this.tree.set(id, row);
  }

  removeAll(rows: readonly PlacedRow[]): void {
    for (const row of rows) if (!this.originals.has(row.id)) this.originals.set(row.id, row);
    this.tree.replay(rows.map(({ id }) => ({ id, after: null })));
  }

  changes(): RowChange[] {
    return [...this.originals].map(([id, before]) => ({ id, before, after: this.tree.get(id) ?? null }));
  }
}

function checkWhole(tree: PlacedTree): void {
  if (tree.size > MAX_ROWS) throw tooManyRows();
  let [reached, generators] = [0, 0];
  tree.walk(null, ({ content }, depth) => {
    if (depth >= MAX_LEVELS) throw tooManyLevels();
    if (content.kind === 'generator' && ++generators > MAX_GENERATORS) {
      throw new LensError('LIMIT', `A lens can have at most ${MAX_GENERATORS} generators.`);
    }
    reached++;
  });
  // An orphan or a cycle is a row that the top does not reach.
  if (reached !== tree.size) {
    throw new LensError('CONFLICT', 'The lens has changed too much since then, so nothing was changed.');
  }
}

/** What `operate` would change, checked to leave a whole tree. The tree itself is left as it was. */
export function planChanges(tree: PlacedTree, operate: (edit: TreeEdit) => void): RowChange[] {
  const edit = new TreeEdit(tree);
  try {
    operate(edit);
    checkWhole(tree);
    return edit.changes();
  } finally {
    tree.rewind(edit.changes());
  }
}
