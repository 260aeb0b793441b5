import { expect, it } from 'vitest';
import { gate, killAfter, record, textOf, timeOut, timeOutAndLandLate, when } from '../support/interceptors';
import { manyIssues, smallSite, startLens } from '../support/small-site';

const COMMIT = { kind: 'sql', text: /INSERT INTO lens_changes/ } as const;
const ROW_WRITE = { kind: 'sql', text: /INSERT INTO lens_rows/ } as const;

it('lets only one of two crossing moves in, so no cycle forms', async () => {
  const { site, row, call, invoke, shape } = await startLens('A,B');
  const held = gate();
  site.intercept(when({ ...COMMIT, nth: 1 }, held.interceptor));
  const slow = invoke('moveRows', { rowIds: [row.A], parentId: row.B });
  await held.reached;
  await call('moveRows', { rowIds: [row.B], parentId: row.A });
  held.open();
  expect(await slow).toMatchObject({ code: 'INVALID' });
  expect(await shape()).toBe('A{B}');
});

it('keeps every one of many changes made at once', async () => {
  const { call, shape } = await startLens();
  const names = [...'ABCDEFGHIJ'];
  await Promise.all(names.map((name) => call('addFolder', { name })));
  expect((await shape()).split(',').sort()).toEqual(names);
});

it('shows a change whose writer died right after the commit, and a reader brings the rows up to date', async () => {
  const { site, invoke, shape } = await startLens('A');
  site.intercept(when({ ...COMMIT, nth: 1 }, killAfter));
  await expect(invoke('addFolder', { name: 'B' })).rejects.toThrow();
  expect(await shape()).toBe('A,B');
  expect((await site.dump()).sql.lens_rows.map(({ detail }) => detail).sort()).toEqual(['A', 'B']);
});

it('commits once when the commit lands but times out', async () => {
  const { site, call, shape } = await startLens();
  site.intercept(when({ ...COMMIT, nth: 1 }, timeOut));
  await call('addFolder', { name: 'A' });
  expect(await shape()).toBe('A');
});

it('is not undone by statements that land late', async () => {
  const { site, call, shape } = await startLens();
  const late = timeOutAndLandLate();
  site.intercept(when({ ...ROW_WRITE, nth: 1 }, late.interceptor));
  site.intercept(when({ kind: 'sql', text: /UPDATE lenses SET name/, nth: 1 }, late.interceptor));
  await call('removeRows', { rowIds: [(await call('addFolder', { name: 'A' })).rowId] });
  await call('updateLens', { name: 'Old' });
  await site.clock(1);
  await call('updateLens', { name: 'New' });
  await late.land();
  expect([await shape(), (await call('openLens')).lens.name]).toEqual(['', 'New']);
});

it('trims an old log and keeps the tree', async () => {
  const { site, row, call, shape } = await startLens('A{APP-1},B,C');
  await call('removeRows', { rowIds: [row.B] });
  await call('moveRows', { rowIds: [row.A] });
  await site.clock(31 * 86_400);
  const { sql } = await site.dump();
  expect([sql.lens_changes.length, sql.lens_rows.length]).toEqual([1, 3]);
  await call('addFolder', { name: 'D' });
  expect(await shape()).toBe('C,A{APP-1},D');
});

it('holds 100,000 rows and no more, moves them by writing one, and needs its snapshot for nothing', async () => {
  const issues = manyIssues(5_000);
  const { site, lensId, row, call, invoke } = await startLens('Big,Other', { site: smallSite({ issues }) });
  const keys = issues.map(({ key }) => key);
  for (let batch = 0; batch < 20; batch++) {
    await call('addIssues', { parentId: row.Big, keys: keys.slice(batch === 0 ? 2 : 0) });
    await site.clock(10);
  }
  expect(await invoke('addFolder', { name: 'x' })).toEqual({
    code: 'LIMIT',
    error: expect.stringContaining('100,000 rows'),
  });

  const calls = [];
  const stop = site.intercept(when({ kind: 'sql' }, record(calls)));
  await call('moveRows', { rowIds: [row.Big], parentId: row.Other });
  stop();
  expect(calls.length).toBeLessThanOrEqual(15);
  const written = calls.filter((one) => ROW_WRITE.text.test(textOf(one)));
  expect(written.map(({ body }) => body.params.length)).toEqual([8]);

  const { rows } = await site.rows('ann', lensId);
  expect([rows.length, rows.at(-1).depth, rows.at(-1).key]).toEqual([100_000, 2, 'APP-5000']);
  const [{ snapshot_id }] = await site.sql('SELECT snapshot_id FROM lenses');
  await site.sql(`DELETE FROM lens_blobs WHERE id = '${snapshot_id}'`);
  expect(JSON.stringify((await site.rows('ann', lensId)).rows) === JSON.stringify(rows)).toBe(true);
}, 240_000);
