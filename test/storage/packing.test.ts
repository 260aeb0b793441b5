import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PlacedTree } from '../../src/core/tree/placed-tree';
import { packedLacking, packIds, unpackIds } from '../../src/storage/id-packing';
import { packSnapshot, unpackSnapshot } from '../../src/storage/snapshot-format';

const ids = fc.array(fc.oneof(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1 })).map(String));
const distinct = (list) => [...new Set(list)].sort((a, b) => a - b);

it('packed ids give back each id once, and tell which others they lack', () => {
  fc.assert(
    fc.property(ids, ids, (held, sought) => {
      expect(unpackIds(packIds(held))).toEqual(distinct(held));
      expect(packedLacking(packIds(held), sought)).toEqual(
        distinct(sought).filter((id) => !held.includes(id)),
      );
    }),
    { seed: 1 },
  );
});

it('a snapshot gives back its tree, in the format of either release', () => {
  const content = fc.oneof(
    fc.integer({ min: 1 }).map((id) => ({ kind: 'issue', issueId: String(id) })),
    fc.string().map((name) => ({ kind: 'folder', name })),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), content), { maxLength: 40 }), (made) => {
      const rows = new PlacedTree(
        made.map(([pick, content], at) => {
          const parent = pick % (at + 1);
          return {
            id: `row-${at}`,
            parentId: parent === at ? null : `row-${parent}`,
            order: `a${pick}`,
            content,
          };
        }),
      ).descendants(null);
      for (const stored of [packSnapshot(rows), rows])
        expect(unpackSnapshot(JSON.parse(JSON.stringify(stored)))).toEqual(rows);
    }),
    { seed: 1 },
  );
});
