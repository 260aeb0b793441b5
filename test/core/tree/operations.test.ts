import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  insertRows,
  moveRows,
  removeAndLift,
  removeSubtrees,
  renameFolder,
} from '../../../src/core/tree/operations';
import { PlacedTree } from '../../../src/core/tree/placed-tree';
import { revert } from '../../../src/core/tree/revert';
import { planChanges } from '../../../src/core/tree/tree-edit';

const folder = (id, children = []) => ({ id, content: { kind: 'folder', name: id }, children });
const shape = (tree, parentId = null) =>
  tree
    .children(parentId)
    .map(({ id, content }) => content.name + (tree.children(id).length ? `{${shape(tree, id)}}` : ''))
    .join();

function apply(tree, operate) {
  const changes = planChanges(tree, operate);
  tree.replay(changes);
  return changes;
}

function treeOf(...rows) {
  const tree = new PlacedTree();
  apply(tree, (edit) => insertRows(edit, {}, rows));
  return tree;
}

const step = fc.record({
  kind: fc.constantFrom('add', 'add', 'add', 'move', 'move', 'remove', 'lift', 'rename'),
  picks: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
  parent: fc.option(fc.nat()),
  before: fc.option(fc.nat()),
});

/** Applies a random step, and gives its changes, or nothing if it was rightly refused. */
function play(tree, { kind, picks, parent, before }, id) {
  const rows = tree.descendants(null);
  const pick = (from, n) => (n === null || from.length === 0 ? null : from[n % from.length].id);
  const parentId = pick(rows, parent);
  const place = { parentId, beforeId: pick(tree.children(parentId), before) };
  const rowIds = picks.map((n) => pick(rows, n));
  if (kind === 'add' || rows.length === 0)
    return apply(tree, (edit) => insertRows(edit, place, [folder(id)]));
  if (kind === 'remove') return apply(tree, (edit) => removeSubtrees(edit, rowIds));
  if (kind === 'lift') return apply(tree, (edit) => removeAndLift(edit, rowIds));
  if (kind === 'rename') return apply(tree, (edit) => renameFolder(edit, rowIds[0], id));
  const move = () => apply(tree, (edit) => moveRows(edit, { rowIds, ...place }));
  if (!tree.lineage(parentId).some((row) => rowIds.includes(row.id))) return move();
  const was = shape(tree);
  expect(move).toThrow('cannot be moved into itself');
  expect(shape(tree)).toBe(was);
  return undefined;
}

const check = (property) => fc.assert(property, { seed: 20261220, numRuns: 300 });
const steps = fc.array(step, { maxLength: 40, size: 'max' });

describe('any sequence of operations', () => {
  it('is undone step by step by its inverses, and redone by theirs', () => {
    check(
      fc.property(steps, (script) => {
        const tree = new PlacedTree();
        const done = script.flatMap((one, at) => {
          const before = shape(tree);
          const changes = play(tree, one, `r${at}`);
          return changes ? [{ before, changes, after: shape(tree) }] : [];
        });
        const undone = done.reverse().map((entry) => {
          const changes = apply(tree, (edit) => revert(edit, entry.changes));
          expect(shape(tree)).toBe(entry.before);
          return { ...entry, changes };
        });
        for (const { changes, after } of undone.reverse()) {
          apply(tree, (edit) => revert(edit, changes));
          expect(shape(tree)).toBe(after);
        }
      }),
    );
  });

  it('replays to the same tree from any earlier or later state', () => {
    check(
      fc.property(steps, fc.nat(), (script, from) => {
        const tree = new PlacedTree();
        const states = [[]];
        const log = script.map((one, at) => {
          const changes = play(tree, one, `r${at}`) ?? [];
          states.push(tree.descendants(null));
          return changes;
        });
        const copy = new PlacedTree(states[from % states.length]);
        log.forEach((changes) => copy.replay(changes));
        expect(copy.descendants(null)).toEqual(tree.descendants(null));
      }),
    );
  });

  it('undone out of order either is refused or loses no row that another step added', () => {
    check(
      fc.property(steps, fc.nat(), (script, which) => {
        const tree = new PlacedTree();
        const log = script.map((one, at) => play(tree, one, `r${at}`) ?? []);
        const changes = log[which % log.length] ?? [];
        const others = tree
          .descendants(null)
          .filter(({ id }) => !changes.some((c) => c.id === id && !c.before));
        try {
          apply(tree, (edit) => revert(edit, changes));
        } catch (error) {
          expect(error.code).toBe('CONFLICT');
        }
        const rows = tree.descendants(null);
        expect(rows.map(({ id }) => id)).toEqual(expect.arrayContaining(others.map(({ id }) => id)));
        expect(new Set(rows.map((row) => `${row.parentId} ${row.order}`)).size).toBe(tree.size);
      }),
    );
  });
});

describe('one operation', () => {
  it('moves a subtree by changing one row', () => {
    const tree = treeOf(folder('a', [folder('b', [folder('c')])]), folder('d'));
    expect(apply(tree, (edit) => moveRows(edit, { rowIds: ['a', 'c'], parentId: 'd' }))).toHaveLength(1);
    expect(shape(tree)).toBe('d{a{b{c}}}');
  });

  it('lifts children into the place of their parent', () => {
    const tree = treeOf(folder('a'), folder('b', [folder('c', [folder('d')]), folder('e')]), folder('f'));
    apply(tree, (edit) => removeAndLift(edit, ['b', 'c']));
    expect(shape(tree)).toBe('a,d,e,f');
  });

  it('keeps order keys short when one gap is split again and again', () => {
    const tree = treeOf(folder('first'), folder('last'));
    const names = Array.from({ length: 900 }, (_, at) => `r${at}`);
    for (const name of names) apply(tree, (edit) => insertRows(edit, { beforeId: 'last' }, [folder(name)]));
    expect(shape(tree)).toBe(['first', ...names, 'last'].join());
    expect(Math.max(...tree.children(null).map(({ order }) => order.length))).toBeLessThanOrEqual(100);
  });
});
