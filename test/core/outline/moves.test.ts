import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyChange } from '../../../src/core/outline/changes';
import { dropTarget, movable, moveTo, type Step, stepMoves } from '../../../src/core/outline/moves';
import { contains, type LensRow, toOutline } from '../../../src/core/outline/nodes';
import { anyPicks, anyRows, picked, rowsFrom, SEED, textFrom } from './outline-text';

const moving = (rows: readonly LensRow[], ids: string[]) =>
  movable(toOutline(rows).nodes.filter((node) => ids.includes(node.id)));

const stepped = (rows: readonly LensRow[], ids: string[], step: Step) =>
  applyChange(rows, { type: 'move', moves: stepMoves(moving(rows, ids), step) });

describe('a step', () => {
  it.each<[string, string, Step, string]>([
    ['a{x} b c d', 'b c', 'indent', 'a{x b c} d'],
    ['a b c d', 'b d', 'indent', 'a{b} c{d}'],
    ['a b', 'a b', 'indent', 'a b'],
    ['a{b c d} e', 'b d', 'outdent', 'a{c} b d e'],
    ['g{s p{c} t}', 's c t', 'outdent', 'g{p c} s t'],
    ['a b{x} c d', 'b x d', 'up', 'b{x} a d c'],
    ['a b c d', 'a c', 'down', 'b a d c'],
    ['a{b c} d', 'c', 'down', 'a{b c} d'],
  ])('takes %s with %s selected %s to %s', (before, ids, step, after) => {
    expect(stepped(rowsFrom(before), ids.split(' '), step)).toEqual(rowsFrom(after));
  });

  it('out raises every selected row by one level, and out after in restores the tree', () => {
    fc.assert(
      fc.property(anyRows, anyPicks, (rows, picks) => {
        const ids = picked(rows, picks).map((row) => row.id);
        const raised = toOutline(stepped(rows, ids, 'outdent'));
        for (const node of moving(rows, ids))
          expect(raised.find(node.id)?.depth).toBe(Math.max(0, node.depth - 1));

        const indented = stepMoves(moving(rows, ids), 'indent').flatMap((move) => move.rowIds);
        expect(stepped(stepped(rows, ids, 'indent'), indented, 'outdent')).toEqual(rows);
      }),
      SEED,
    );
  });

  it('down after up restores the tree', () => {
    fc.assert(
      fc.property(anyRows, anyPicks, (rows, picks) => {
        const tops = moving(
          rows,
          picked(rows, picks).map((row) => row.id),
        );
        fc.pre(tops.every((node) => node.position > 0));
        const ids = tops.map((node) => node.id);
        const raised = stepped(rows, ids, 'up');
        expect(raised).not.toEqual(rows);
        expect(stepped(raised, ids, 'down')).toEqual(rows);
      }),
      SEED,
    );
  });
});

describe('a drop', () => {
  it('keeps every row in a sound tree, and is offered only if it changes something', () => {
    const sides = fc.constantFrom('before', 'after', 'first', 'into' as const);
    fc.assert(
      fc.property(anyRows, anyPicks, fc.nat(), sides, (rows, picks, at, side) => {
        const { nodes } = toOutline(rows);
        const tops = movable(picked(nodes, picks));
        const node = nodes[at % nodes.length]!;
        const move = moveTo(tops, { side, node });
        const parent = side === 'first' || side === 'into' ? node : node.parent;
        if (parent && tops.some((top) => contains(top, parent))) expect(move).toBeUndefined();
        if (!move) return;
        const after = applyChange(rows, { type: 'move', moves: [move] });
        expect(after).not.toEqual(rows);
        expect(after).toHaveLength(rows.length);
        expect(rowsFrom(textFrom(after))).toEqual(after);
        for (const { id } of tops)
          expect(after.find((row) => row.id === id)?.parentId).toBe(parent?.id ?? null);
      }),
      SEED,
    );
  });

  it('lands by where on the row the pointer is', () => {
    const node = toOutline(rowsFrom('a{b}')).nodes[0]!;
    const sides = (open: boolean) => [0.1, 0.5, 0.9].map((fraction) => dropTarget(node, fraction, open).side);
    expect(sides(false)).toEqual(['before', 'into', 'after']);
    expect(sides(true)).toEqual(['before', 'into', 'first']);
  });

  it('never names a row that the server has not saved yet', () => {
    const issues = [{ rowId: 'new', key: 'APP-1' }];
    const { find } = toOutline(
      applyChange(rowsFrom('a b'), { type: 'addIssues', place: { beforeId: 'a' }, issues }),
    );
    const [added, b] = [find('new')!, find('b')!];
    expect(movable([added])).toEqual([]);
    expect(moveTo([b], { side: 'into', node: added })).toBeUndefined();
    expect(moveTo([b], { side: 'before', node: added })?.beforeId).toBe('a');
  });
});

describe('removing', () => {
  it.each([
    [false, 'a{e} f'],
    [true, 'a{d x e} f'],
  ])('with liftChildren %s gives %s', (liftChildren, after) => {
    expect(
      applyChange(rowsFrom('a{b{c{d} x} e} f'), { type: 'remove', rowIds: ['b', 'c'], liftChildren }),
    ).toEqual(rowsFrom(after));
  });
});
