import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cellValue, columnName } from '../../../src/core/views/cell-values';
import { toOutline } from '../../../src/core/outline/nodes';
import { anyRows, SEED } from '../outline/outline-text';
import { DONE, FIELDS, lensOf } from './view-lens';

const column = (field, total?) => ({ kind: 'field' as const, id: 'c', field, total });
const progress = (by) => ({ kind: 'progress' as const, id: 'c', by });
const DAY = 8 * 3_600;

function texts(of, tree, fields) {
  const source = lensOf(tree, fields);
  return Object.fromEntries([
    ...source.outline.nodes.map((node) => [node.row.name, cellValue(of, node, source).text]),
    ['whole', cellValue(of, 'whole', source).text],
  ]);
}

describe('totals', () => {
  it('count a repeated issue once', () => {
    const points = { X: { storypoints: 3 }, Y: { storypoints: 2 } };
    expect(texts(column('storypoints', 'sum'), 'f{X X Y} g{X} h', points)).toEqual({
      f: '5',
      g: '3',
      h: '',
      X: '3',
      Y: '2',
      whole: '5',
    });
  });

  it('add decimals as people do, and write durations by the site’s working day', () => {
    const fields = { A: { storypoints: 0.1, timespent: DAY }, B: { storypoints: 0.2, timespent: 3_600 } };
    expect(texts(column('storypoints', 'sum'), 'A{B}', fields).A).toBe('0.3');
    expect(texts(column('timespent', 'sum'), 'A{B}', fields).A).toBe('1d 3h');
    expect(texts(column('timespent', 'count'), 'A{B}', fields).A).toBe('2');
  });

  it('find the earliest and latest day, and moment', () => {
    const fields = {
      A: { duedate: '2027-01-01', created: '2027-01-01T01:00:00.000+0900' },
      B: { duedate: '2026-12-31', created: '2026-12-31T20:00:00.000+0000' },
      C: {},
    };
    const of = (field, total) => texts(column(field, total), 'f{A B C}', fields).f;
    expect([of('duedate', 'earliest'), of('duedate', 'latest'), of('created', 'earliest')]).toEqual([
      '2026-12-31',
      '2027-01-01',
      '2026-12-31T16:00:00.000Z',
    ]);
  });

  it('agree with a naive count over any tree with repeats', () => {
    const amounts = fc.array(fc.option(fc.integer({ min: -9, max: 9 }), { nil: undefined }), {
      minLength: 6,
      maxLength: 6,
    });
    const picks = fc.array(fc.nat(7), { minLength: 24, maxLength: 24 });
    const sum = (list) => list.reduce((a, b) => a + b, 0);
    const oracles = {
      sum,
      min: (list) => Math.min(...list),
      max: (list) => Math.max(...list),
      average: (list) => sum(list) / list.length,
      count: (list) => list.length,
    };
    fc.assert(
      fc.property(anyRows, picks, amounts, (folders, picked, points) => {
        const rows = folders.map((row, at) =>
          picked[at]! < 6 ? { ...row, kind: 'issue' as const, issueId: String(picked[at]) } : row,
        );
        const issues = new Map(
          points.map((storypoints, id) => [
            `${id}`,
            { id: `${id}`, key: `A-${id}`, fields: { storypoints } },
          ]),
        );
        const source = { outline: toOutline(rows), issues, fieldById: FIELDS };
        const beneath = (id) =>
          rows.filter((row) => row.parentId === id).flatMap((row) => [row, ...beneath(row.id)]);
        for (const node of [...source.outline.nodes, 'whole' as const]) {
          const inside = node === 'whole' ? rows : [node.row, ...beneath(node.id)];
          const ids = [...new Set<string>(inside.flatMap((row) => row.issueId ?? []))];
          const list = ids.flatMap((id) => points[Number(id)] ?? []);
          for (const [total, oracle] of Object.entries(oracles)) {
            const { value } = cellValue(column('storypoints', total), node, source);
            if ((total === 'count' ? ids : list).length === 0) expect(value).toBeUndefined();
            else expect(value).toBeCloseTo(oracle(list), 9);
          }
        }
      }),
      { ...SEED, numRuns: 100 },
    );
  });
});

describe('progress', () => {
  const fields = { P: { storypoints: 2 }, Q: { storypoints: 3, status: DONE }, B: { storypoints: 1 } };

  it('goes by points, or by issues', () => {
    expect(texts(progress('points'), 'top{a{P Q} B} empty', fields)).toMatchObject({
      a: '60%',
      top: '50%',
      empty: '',
    });
    expect(texts(progress('count'), 'top{a{P Q Q} B}', fields)).toMatchObject({
      a: '50%',
      top: '33%',
      Q: '100%',
    });
  });

  it('says how many issues have no points, leaving out sub-tasks and the parents of stories', () => {
    const subtask = { issuetype: { id: '5', name: 'Sub-task', subtask: true } };
    const source = lensOf('E{P{S} U{T} V V}', { E: {}, P: fields.P, S: subtask, T: subtask, U: {}, V: {} });
    expect(cellValue(progress('points'), source.outline.nodes[0], source).unestimated).toBe(2);
  });

  it('goes by time spent and left', () => {
    const time = { A: { timespent: 3 * DAY, timeestimate: DAY }, B: { timeestimate: DAY } };
    expect(texts(progress('time'), 'parent{A B}', time)).toMatchObject({ parent: '60%', A: '75%', B: '0%' });
  });

  it('is not rounded up to finished', () => {
    expect(texts(progress('points'), 'f{B Q}', { ...fields, Q: { storypoints: 999, status: DONE } }).f).toBe(
      '99%',
    );
  });
});

it('tells apart columns of one name, and leaves a column of an unknown field empty', () => {
  expect(columnName(column('labels'), FIELDS)).toBe('Labels (WEB)');
  expect(texts(column('gone', 'sum'), 'A', { A: { gone: 1 } }).A).toBe('');
});
