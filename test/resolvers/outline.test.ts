import { expect, it } from 'vitest';
import { derivedId } from '../../src/core/outline/derived-id';
import { LensLoader } from '../../static/client/lens-loader';
import { buildLens, issue, manyIssues, smallSite, startLens } from '../support/small-site';

it('shows an issue with its type, status, priority and assignee', async () => {
  const issues = [issue('APP-1', { priority: 'High', assignee: 'bob', status: 'Done' })];
  const statuses = [{ name: 'Done', category: 'done' }];
  const { site, lensId } = await startLens('APP-1', { site: smallSite({ issues, statuses }) });
  const loaded = await new LensLoader((name, payload) => site.call('ann', name, payload), lensId).load();
  expect(loaded.issues.get(issues[0].id)).toMatchObject({
    key: 'APP-1',
    fields: {
      summary: 'Summary of APP-1.',
      issuetype: { name: 'Story', icon: expect.any(String) },
      status: { name: 'Done', category: 'done' },
      priority: { name: 'High' },
      assignee: { id: 'bob', name: 'Bob Demo' },
    },
  });
});

it('hides an issue that its owner may no longer browse, with its subtree, until they may again', async () => {
  const { site, lensId, row, call, invoke, shape } = await startLens('OPS-1{Secret plan{APP-1}},APP-2');
  await call('saveExpansion', { level: 50, toggled: [row['Secret plan'], row['APP-2']] });
  site.change({ users: [{ id: 'ann', groups: ['g-staff'] }] });
  await site.clock(15 * 60);
  const { wire } = await site.rows('ann', lensId);
  expect(await shape()).toBe('APP-2');
  for (const secret of ['OPS-1', issue('OPS-1').id, 'Secret plan', row['Secret plan'], 'APP-1']) {
    expect(JSON.stringify(wire)).not.toContain(secret);
  }
  expect(await invoke('removeRows', { rowIds: [row['APP-1']] })).toEqual(
    await invoke('removeRows', { rowIds: ['none'] }),
  );

  site.change({ users: [{ id: 'ann', groups: ['g-staff', 'g-leads'] }] });
  await site.clock(15 * 60);
  expect(await shape()).toBe('OPS-1{Secret plan{APP-1}},APP-2');
});

it('remembers what a person opened and closed', async () => {
  const { site, row, call } = await startLens('A{B{C}}');
  await call('saveExpansion', { level: 1, toggled: [row.A, derivedId(row.A, 'a group')] });
  site.restart();
  expect((await call('openLens')).expansion).toEqual({
    level: 1,
    toggled: [row.A, derivedId(row.A, 'a group')],
  });
});

it('serves fields only for the ids of a ticket, in its lens, while it is young', async () => {
  const { site, call, invoke } = await startLens('APP-1');
  const other = await buildLens(site, 'ann', 'APP-2');
  const { openedAt, outline } = await call('openLens');
  const page = (key) => ({ openedAt, blocks: [{ issueIds: [issue(key).id], ticket: outline[0].ticket }] });
  expect((await call('loadIssues', page('APP-1'))).issues).toMatchObject([{ key: 'APP-1' }]);
  expect(await invoke('loadIssues', page('APP-2'))).toMatchObject({ code: 'EXPIRED' });
  expect(await other.invoke('loadIssues', page('APP-1'))).toMatchObject({ code: 'EXPIRED' });
  await site.clock(121);
  expect(await invoke('loadIssues', page('APP-1'))).toMatchObject({ code: 'EXPIRED' });
});

it('sends a large lens as an outline and a first screen, and after a move only the blocks that changed', async () => {
  const issues = manyIssues(3_000);
  const { site, lensId, call } = await startLens('', { site: smallSite({ issues }) });
  const { rowIds } = await call('addIssues', { keys: issues.map(({ key }) => key) });
  await site.clock(60);
  const answers = [];
  const loader = new LensLoader(
    async (name, payload) => answers[answers.push(await site.call('ann', name, payload)) - 1],
    lensId,
  );
  const pending = [];
  await loader.load((loaded) => pending.push([loaded.rows.length, loaded.pending]));
  expect(pending).toEqual([
    [3_000, 2_850],
    [3_000, 0],
  ]);

  answers.length = 0;
  await call('moveRows', { rowIds: [rowIds[5]] });
  const moved = await loader.load();
  expect(moved.rows.at(-1).id).toBe(rowIds[5]);
  expect(moved.issues.size).toBe(3_000);
  expect(answers).toHaveLength(1);
  expect(Object.keys(answers[0].blocks).length).toBeLessThanOrEqual(4);
});
