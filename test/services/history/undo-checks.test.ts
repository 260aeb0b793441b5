import { describe, expect, it } from 'vitest';
import { issue, manyIssues, smallSite, startLens } from '../../support/small-site';

async function shared(shape = '', level = 'edit', options = {}) {
  const lens = await startLens(shape, options);
  await lens.call('grantAccess', { granteeType: 'user', granteeId: 'bob', level });
  const change = async (patch) => (lens.site.change(patch), await lens.site.settle());
  return {
    ...lens,
    change,
    bob: (name, payload = {}) => lens.call(name, payload, 'bob'),
    bobTries: (name) => lens.invoke(name, {}, 'bob'),
    secure: (key) => change({ issues: [{ key, security: 'Restricted' }] }),
  };
}

const REFUSED = { code: 'CONFLICT', error: expect.stringContaining('changed since') };

describe('undo and redo', () => {
  it('leave an added row that has been secured since, and go on to the step before', async () => {
    const { call, bob, bobTries, secure, shape } = await shared();
    await bob('addFolder', { name: 'Earlier' });
    const { rowIds } = await bob('addIssues', { keys: ['APP-1'] });
    await secure('APP-1');
    await call('addFolder', { name: 'Secret', parentId: rowIds[0] });
    expect(await bobTries('undo')).toEqual(REFUSED);
    expect([await shape(), await shape('bob')]).toEqual(['Earlier,APP-1{Secret}', 'Earlier']);
    await bob('undo');
    expect(await shape()).toBe('APP-1{Secret}');
  });

  it.each([
    ['a move of it', 'moveRows', (row) => ({ rowIds: [row.A] }), 'A'],
    ['a move out of it', 'moveRows', (row) => ({ rowIds: [row.B] }), 'A'],
    ['a renaming', 'renameFolder', (row) => ({ rowId: row.A, name: 'New' }), 'A'],
    ['a removal from it', 'removeRows', (row) => ({ rowIds: [row.B] }), 'A'],
    ['an addition to it', 'addFolder', (row) => ({ name: 'New', parentId: row.A }), 'A'],
  ])('answer alike for a hidden folder and a missing one, after %s', async (_, name, payload, target) => {
    for (const fate of ['moveRows', 'removeRows']) {
      const { row, call, bob, bobTries, shape } = await shared('A{B},OPS-1');
      await bob(name, payload(row));
      await call(fate, { rowIds: [row[target]], parentId: row['OPS-1'] });
      const before = await shape();
      expect(await bobTries('undo')).toEqual(REFUSED);
      expect([await shape(), (await bob('openLens')).history.undo]).toEqual([before, null]);
    }
  });

  it('bring back the hidden rows of a removal, and take them along again', async () => {
    const { row, bob, shape } = await shared('A{OPS-1{Secret},APP-1}');
    for (const liftChildren of [false, true]) {
      await bob('removeRows', { rowIds: [row.A], liftChildren });
      const removed = await shape();
      await bob('undo');
      await bob('redo');
      expect(await shape()).toBe(removed);
      await bob('undo');
      expect(await shape()).toBe('A{OPS-1{Secret},APP-1}');
    }
  });

  it('do not lift what the owner has put beneath a hidden row of a removal', async () => {
    const { row, call, bob, shape } = await shared('A{OPS-1}');
    await bob('removeRows', { rowIds: [row.A] });
    await bob('undo');
    await call('addFolder', { name: 'Secret', parentId: row['OPS-1'] });
    await bob('redo');
    expect([await shape(), await shape('bob')]).toEqual(['OPS-1{Secret}', '']);
  });

  it('do not tell that a hidden row was lifted and has been moved since', async () => {
    const { row, call, bob, shape } = await shared('A{OPS-1,APP-1},B');
    await bob('removeRows', { rowIds: [row.A], liftChildren: true });
    await call('moveRows', { rowIds: [row['OPS-1']], parentId: row.B });
    await bob('undo');
    expect(await shape()).toBe('A{APP-1},B{OPS-1}');
  });

  it('neither add an issue that is hidden now nor put rows beneath one', async () => {
    const { row, bob, bobTries, secure, shape } = await shared('APP-1{A}');
    await bob('removeRows', { rowIds: [row['APP-1']], liftChildren: true });
    await bob('addIssues', { keys: ['APP-2'] });
    await bob('undo');
    await secure('APP-1');
    await secure('APP-2');
    expect([await bobTries('redo'), await bobTries('undo'), await shape()]).toEqual([REFUSED, REFUSED, 'A']);
  });

  it('keep the step while Jira is down', async () => {
    const { site, bob, bobTries, shape } = await shared();
    await bob('addIssues', { keys: ['APP-1'] });
    await site.clock(3_600);
    site.faults({ jira: '503' });
    expect(await bobTries('undo')).toMatchObject({ code: 'JIRA_UNAVAILABLE' });
    site.faults({ jira: 'ok' });
    await bob('undo');
    expect(await shape()).toBe('');
  });

  it('pass over a step that a limit refuses', async () => {
    const levels = Array.from({ length: 49 }, (_, at) => `L${at}`);
    const { row, call, bob, bobTries } = await shared(`A{B},${levels.join('{')}${'}'.repeat(48)}`);
    await bob('addFolder', { name: 'Earlier' });
    await bob('removeRows', { rowIds: [row.B] });
    await call('moveRows', { rowIds: [row.A], parentId: row.L48 });
    expect(await bobTries('undo')).toMatchObject({ code: 'LIMIT' });
    expect(await bob('undo')).toEqual({ history: { undo: null, redo: 'add' } });
  });
});

it('discards no blocked row that Jira itself hides from the person, or that is beneath one', async () => {
  const issues = [...manyIssues(1), issue('OPS-1'), issue('HELP-1'), issue('HELP-2', { reporter: 'bob' })];
  const options = { site: smallSite({ issues }), switches: { permissionCheckPassesBlocked: true } };
  const { bob, change, shape, site } = await shared(
    'HELP-1{Secret},HELP-2{A},OPS-1{APP-1}',
    'control',
    options,
  );
  await change({ blockedProjects: ['HELP', 'APP'] });
  await bob('discardBlockedRows');
  expect(await shape('bob')).toBe('A');
  site.change({ blockedProjects: [] });
  await site.call('admin', 'resync');
  await site.settle();
  expect(await shape()).toBe('HELP-1{Secret},A,OPS-1{APP-1}');
});
