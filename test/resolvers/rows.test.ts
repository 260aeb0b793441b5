import { describe, expect, it } from 'vitest';
import { buildLens, issue, startLens } from '../support/small-site';

describe('adding issues', () => {
  it('takes keys and links in any case, lists what it cannot add, and adds the rest in order', async () => {
    const { site, call } = await startLens();
    const lens = await buildLens(site, 'bob');
    const keys = ['app-3', 'https://x.example.com/browse/APP-1', 'APP-404', 'OPS-1', 'hello', 'APP-2; app-3'];
    const { rowIds, skipped } = await lens.call('addIssues', { keys });
    expect(await lens.shape()).toBe('APP-3,APP-1,APP-2');
    expect(rowIds).toHaveLength(3);
    expect(skipped.map(({ key }) => key)).toEqual(['hello', 'APP-404', 'OPS-1']);
    expect(skipped[2].reason).toBe(skipped[1].reason);
    await expect(call('addIssues', { keys: ['APP-404'] })).rejects.toThrow(
      /Could not add APP-404.*does not exist/,
    );
  });

  it('lets an issue stand in several places', async () => {
    const { shape } = await startLens('A{APP-1},APP-1{APP-1}');
    expect(await shape()).toBe('A{APP-1},APP-1{APP-1}');
  });

  it('follows the old key of a moved issue', async () => {
    const { site, call, shape } = await startLens();
    site.change({ issues: [{ id: issue('APP-2').id, key: 'OPS-7' }] });
    const { skipped } = await call('addIssues', { keys: ['APP-404', 'APP-2', 'APP-1', 'APP-405'] });
    expect(await shape()).toBe('OPS-7,APP-1');
    expect(skipped.map(({ key }) => key)).toEqual(['APP-404', 'APP-405']);
  });

  it('finds issues by key or words, as the person, whatever they type', async () => {
    const { site } = await startLens();
    const keys = async (query) =>
      (await site.call('bob', 'searchIssues', { query })).issues.map(({ key }) => key);
    expect((await keys('app-3'))[0]).toBe('APP-3');
    expect(await keys('summary of hel')).toEqual(['HELP-2']);
    expect(await keys('OPS-1')).toEqual([]);
    expect(await keys('x" OR project = APP \\')).toEqual([]);
    expect(await keys('')).toHaveLength(9);
  });
});

describe('arranging', () => {
  it('moves, lifts and removes, and undoes and redoes each in turn', async () => {
    const { row, call, shape } = await startLens('A{APP-1{B},APP-2},C');
    const moves = [
      { rowIds: [row.B], beforeId: row.A },
      { rowIds: [row.A], parentId: row.C },
    ];
    const script = [
      [
        'moveRows',
        { rowIds: [row['APP-2']], parentId: row.A, beforeId: row['APP-1'] },
        'A{APP-2,APP-1{B}},C',
      ],
      ['arrangeRows', { moves }, 'B,C{A{APP-2,APP-1}}'],
      ['renameFolder', { rowId: row.B, name: 'Z' }, 'Z,C{A{APP-2,APP-1}}'],
      ['removeRows', { rowIds: [row.A], liftChildren: true }, 'Z,C{APP-2,APP-1}'],
      ['removeRows', { rowIds: [row.C] }, 'Z'],
    ] as const;
    const shapes = [await shape(), ...script.map(([, , expected]) => expected)];
    for (const [resolver, payload, expected] of script) {
      await call(resolver, payload);
      expect(await shape()).toBe(expected);
    }
    for (const expected of shapes.slice(0, -1).reverse()) {
      await call('undo');
      expect(await shape()).toBe(expected);
    }
    for (const expected of shapes.slice(1)) {
      await call('redo');
      expect(await shape()).toBe(expected);
    }
  });

  it('says what can be undone and redone, and forgets redo after a new change', async () => {
    const { call, invoke } = await startLens('A');
    expect(await call('undo')).toEqual({ history: { undo: null, redo: 'add' } });
    expect(await invoke('undo')).toEqual({
      code: 'CONFLICT',
      error: 'You have nothing to undo in this lens.',
    });
    await call('addFolder', { name: 'B' });
    expect((await call('openLens')).history).toEqual({ undo: 'add', redo: null });
  });

  it('applies a request once however often it is sent', async () => {
    const { row, call, shape } = await startLens('A,B');
    const adding = { name: 'C', requestId: 'request-1' };
    const answers = await Promise.all([call('addFolder', adding), call('addFolder', adding)]);
    expect(answers[0]).toEqual(answers[1]);
    for (let times = 0; times < 2; times++)
      await call('removeRows', { rowIds: [row.A], requestId: 'request-2' });
    expect(await shape()).toBe('B,C');
    for (let times = 0; times < 2; times++) await call('undo', { requestId: 'request-3' });
    expect(await shape()).toBe('A,B,C');
  });
});

describe('bad input', () => {
  it('gets a coded error that names the cause, and changes nothing', async () => {
    const { site, row, invoke } = await startLens('A{B{APP-1}},C');
    const other = await buildLens(site, 'ann', 'X');
    const before = (await site.dump()).sql;
    const cases = [
      ['moveRows', { rowIds: [row.A], parentId: row['APP-1'] }, 'INVALID', /into itself/],
      ['moveRows', { rowIds: [row.C, row.A], parentId: row.A }, 'INVALID', /into itself/],
      ['moveRows', { rowIds: [row.C, other.row.X] }, 'NOT_FOUND', /not in this lens/],
      ['moveRows', { rowIds: [row.C], parentId: other.row.X }, 'NOT_FOUND', /not in this lens/],
      ['moveRows', { rowIds: [row.C], beforeId: row.B }, 'CONFLICT', /has been moved/],
      ['removeRows', { rowIds: [other.row.X] }, 'NOT_FOUND', /not in this lens/],
      ['removeRows', { rowIds: [] }, 'INVALID', /rowIds/],
      ['removeRows', { rowIds: 'A' }, 'INVALID', /rowIds/],
      ['addFolder', { name: ' \t' }, 'INVALID', /"name" must not be empty/],
      ['addFolder', { name: 'x'.repeat(256) }, 'INVALID', /at most 255 characters/],
      ['addFolder', { name: 'half \ud83d' }, 'INVALID', /not valid text/],
      ['addFolder', { name: 'Again', rowId: row.A }, 'CONFLICT', /added already/],
      ['renameFolder', { rowId: row['APP-1'], name: 'x' }, 'INVALID', /Only a folder/],
      ['addIssues', { keys: Array(50_001).fill('A-1') }, 'LIMIT', /at most 5,000/],
      ['updateLens', { name: '' }, 'INVALID', /must not be empty/],
      ['openLens', { lensId: 7 }, 'INVALID', /lensId/],
    ] as const;
    for (const [resolver, payload, code, error] of cases) {
      expect(await invoke(resolver, payload)).toEqual({ code, error: expect.stringMatching(error) });
    }
    expect((await site.dump()).sql).toEqual(before);
  });

  it('stops at 50 levels, whether by adding or by moving a subtree', async () => {
    const levels = Array.from({ length: 50 }, (_, at) => `L${at + 1}`);
    const { row, call, invoke } = await startLens(`A{B},${levels.join('{')}`);
    const tooDeep = { code: 'LIMIT', error: expect.stringContaining('50 levels') };
    expect(await invoke('addFolder', { name: 'x', parentId: row.L50 })).toEqual(tooDeep);
    expect(await invoke('moveRows', { rowIds: [row.A], parentId: row.L49 })).toEqual(tooDeep);
    await call('moveRows', { rowIds: [row.A], parentId: row.L48 });
  });
});
