import { expect, it } from 'vitest';
import { arrange } from '../../../src/core/views/arrange';
import { placeForGenerator } from '../../../src/core/outline/generator-rows';
import { moveTo, stepMoves, stepRefusal } from '../../../src/core/outline/moves';
import { toOutline } from '../../../src/core/outline/nodes';
import { refusalAt } from '../../../src/core/outline/targets';
import { rowsFrom } from './outline-text';

const CONFIGS = {
  insert: { type: 'jql', jql: 'project = APP' },
  group: { type: 'group', field: 'summary' },
  sort: { type: 'sort', field: 'key', direction: 'desc' },
};
const FIELDS = [
  { id: 'key', name: 'Key', type: 'key' },
  { id: 'summary', name: 'Summary', type: 'text' },
];

/** `i1` is a hand-placed issue, `g1` a generated one, a word of `CONFIGS` a generator, and any other a folder. */
function storedRows(text) {
  return rowsFrom(text).map((row) => {
    if (CONFIGS[row.id]) return { ...row, kind: 'generator', generator: { config: CONFIGS[row.id] } };
    return /^[ig]\d$/.test(row.id)
      ? { ...row, kind: 'issue', issueId: row.id, generated: row.id[0] === 'g' }
      : row;
  });
}

function shown(text) {
  const rows = storedRows(text);
  const issues = new Map(rows.map(({ id }) => [id, { id, key: id, fields: { summary: 'same' } }]));
  const { nodes } = toOutline(arrange(rows, issues, FIELDS).rows);
  return (name) => nodes.find(({ row }) => row.name === name);
}

it.each([
  ['insert g1 g2 i1', 'i1', 'up', null, 'insert'],
  ['insert g1 g2 i1 i2', 'insert', 'down', null, 'i2'],
  ['sort i1 A i2 B i3', 'A', 'down', null, null],
  ['sort i1 A i2 B i3', 'B', 'up', null, 'A'],
  ['group i1 i2', 'i2', 'indent', 'i1', null],
  ['group i1{i2} i3', 'i2', 'outdent', null, null],
  ['A{group i1} B', 'i1', 'outdent', null, 'B'],
  ['group i1{i2 i3}', 'i3', 'up', 'i1', 'i2'],
])('in %s, %s steps %s to a place of the stored tree', (text, id, step, parentId, beforeId) => {
  expect(stepMoves([shown(text)(id)], step)).toEqual([{ rowIds: [id], parentId, beforeId }]);
});

it.each([
  ['sort i1 i2', 'i1', 'up', /sorts or groups/],
  ['sort i1{i2 i3}', 'i3', 'down', /sorts or groups/],
  ['group A{i1 i2}', 'i2', 'up', /sorts or groups/],
  ['insert i1', 'i1', 'indent', /inside a generator/],
  ['insert g1 i1', 'i1', 'indent', /under a generated row/],
])('in %s, %s cannot step %s, and is told why', (text, id, step, why) => {
  const moving = [shown(text)(id)];
  expect([stepMoves(moving, step), stepRefusal(moving, step)]).toEqual([[], expect.stringMatching(why)]);
});

it.each([
  ['A{group i1} i2', 'i2', 'into', 'same', /in a group/],
  ['A{group i1} i2', 'i2', 'after', 'i1', /in a group/],
  ['insert g1 g2 i1', 'i1', 'after', 'g1', /between generated/],
  ['sort A i1 i2', 'A', 'after', 'i2', /sorts or groups/],
  ['sort A i1 i2', 'i1', 'before', 'A', /sorts or groups/],
])('in %s, %s cannot be dropped %s %s', (text, id, side, target, why) => {
  const node = shown(text);
  expect(refusalAt({ side, node: node(target) }, [node(id)])).toMatch(why);
});

it('lets an issue from elsewhere into a sorted level, without naming a neighbour', () => {
  const node = shown('A{sort i1 i2} i3');
  const move = moveTo([node('i3')], { side: 'before', node: node('i1') });
  expect(move).toEqual({ rowIds: ['i3'], parentId: 'A', beforeId: null });
});

it('puts a new generator above the issues, but a grouper below the groupers that it nests in', () => {
  const beforeId = (text, type) => placeForGenerator(storedRows(text), null, type).beforeId;
  expect(beforeId('sort insert g1', 'group')).toBe('insert');
  expect(beforeId('A group B', 'group')).toBe('B');
  expect(beforeId('sort A', 'jql')).toBeNull();
});
