import { describe, expect, it } from 'vitest';
import { killAfter, timeOutAndLandLate, when } from '../../support/interceptors';
import { buildLens, startLens } from '../../support/small-site';

const grant = (lens, granteeType, granteeId, level, as?) =>
  lens.call('grantAccess', { granteeType, granteeId, level }, as);

/** A person's level, as both the list and the lens itself give it. */
async function levelOf({ site, lensId, invoke }, as) {
  const listed = (await site.call(as, 'listLenses')).lenses.find(({ id }) => id === lensId)?.level;
  expect((await invoke('openLens', {}, as)).data?.lens.level).toBe(listed);
  return listed;
}

describe('a grant', () => {
  it('reaches a user, a group, a role held directly or through a group, or everyone; the highest wins', async () => {
    const lens = await startLens();
    lens.site.change({ users: [{ id: 'lee', groups: ['g-leads'] }] });
    const levels = async () => Promise.all(['out', 'bob', 'cat', 'lee'].map((as) => levelOf(lens, as)));
    await grant(lens, 'role', '100:10001', 'control');
    expect(await levels()).toEqual([undefined, undefined, 'control', 'control']);
    await grant(lens, 'group', 'g-staff', 'edit');
    await grant(lens, 'user', 'bob', 'view');
    expect(await levels()).toEqual([undefined, 'edit', 'control', 'control']);
    await grant(lens, 'everyone', null, 'view');
    await lens.call('revokeAccess', { granteeType: 'role', granteeId: '100:10001' });
    expect(await levels()).toEqual(['view', 'edit', 'edit', 'view']);
  });

  it('stands once for a grantee, even for everyone and even when made twice at once', async () => {
    const lens = await startLens();
    await Promise.all([grant(lens, 'everyone', null, 'edit'), grant(lens, 'everyone', undefined, 'edit')]);
    await grant(lens, 'everyone', null, 'view');
    expect((await lens.site.dump()).sql.lens_permissions).toMatchObject([{ level: 'view' }]);
  });

  it('survives the renaming of its group, and shows the new name', async () => {
    const lens = await startLens();
    await grant(lens, 'group', 'g-staff', 'view');
    lens.site.change({ groups: [{ id: 'g-staff', name: 'crew' }] });
    expect(await levelOf(lens, 'bob')).toBe('view');
    expect((await lens.call('listGrants')).grants).toMatchObject([{ grantee: { name: 'crew' } }]);
  });

  it('is refused for the owner, a malformed grantee or one that Jira does not know', async () => {
    const { site, invoke } = await startLens();
    site.change({ users: [{ id: 'cat', active: false }] });
    const cases = [
      ['user', 'ann'],
      ['user', 'nobody'],
      ['user', 'cat'],
      ['user', null],
      ['group', 'staff'],
      ['role', '10001'],
      ['role', '100:9'],
      ['everyone', 'x'],
      ['team', 'x'],
    ];
    for (const [granteeType, granteeId] of cases) {
      expect(await invoke('grantAccess', { granteeType, granteeId, level: 'view' })).toMatchObject({
        code: 'INVALID',
      });
    }
    expect(await invoke('revokeAccess', { granteeType: 'user', granteeId: 'ann' })).toMatchObject({
      code: 'INVALID',
    });
    expect((await site.dump()).sql.lens_permissions).toEqual([]);
  });

  it('that lands late does not undo a revoke', async () => {
    const lens = await startLens();
    const late = timeOutAndLandLate();
    lens.site.intercept(
      when({ kind: 'sql', text: /INSERT INTO lens_permissions/, nth: 1 }, late.interceptor),
    );
    await grant(lens, 'user', 'bob', 'edit');
    await lens.call('revokeAccess', { granteeType: 'user', granteeId: 'bob' });
    await late.land();
    expect(await levelOf(lens, 'bob')).toBeUndefined();
  });
});

describe('membership', () => {
  it.each([
    ['group', 'g-staff', { users: [{ id: 'cat', groups: [] }] }],
    ['role', '100:10001', { projects: [{ id: '100', roles: { '10001': [] } }] }],
  ])('of a %s is cached for five minutes and no longer', async (type, id, leave) => {
    const lens = await startLens();
    await grant(lens, type, id, 'view');
    expect(await levelOf(lens, 'cat')).toBe('view');
    lens.site.change(leave);
    await lens.site.clock(240);
    expect(await levelOf(lens, 'cat')).toBe('view');
    await lens.site.clock(60);
    expect(await levelOf(lens, 'cat')).toBeUndefined();
  });

  it('is never assumed in an outage, which reads the same for a missing lens and does not stop a revoke', async () => {
    const lens = await startLens();
    const { site, invoke, call } = lens;
    await grant(lens, 'group', 'g-staff', 'edit');
    await grant(lens, 'user', 'cat', 'view');
    await levelOf(lens, 'bob');
    await site.clock(300);
    site.faults({ jira: '503' });
    const refused = await invoke('openLens', {}, 'bob');
    expect(refused).toMatchObject({ code: 'JIRA_UNAVAILABLE' });
    expect(await site.invoke('bob', 'openLens', { lensId: 'missing' })).toEqual(refused);
    expect(await site.call('bob', 'listLenses')).toMatchObject({
      lenses: [],
      notices: [{ code: 'MEMBERSHIP_UNVERIFIED' }],
    });
    expect(await levelOf(lens, 'cat')).toBe('view');
    expect((await call('listGrants')).grants).toHaveLength(2);
    await call('revokeAccess', { granteeType: 'user', granteeId: 'cat' });
    expect(await levelOf(lens, 'cat')).toBeUndefined();
  });

  it('of a role that the app may not read gives nothing, and such a role cannot be granted', async () => {
    const lens = await startLens();
    await grant(lens, 'role', '100:10001', 'view');
    lens.site.jira.switches.appMayReadRoles = false;
    expect(await levelOf(lens, 'cat')).toBeUndefined();
    await expect(grant(lens, 'role', '200:10001', 'view')).rejects.toThrow(/cannot be read by Lens/);
  });

  it('costs the home page the same calls for 3 lenses as for 30', async () => {
    const { site } = await startLens();
    const grantees = [
      ['user', 'cat'],
      ['group', 'g-staff'],
      ['role', '100:10001'],
    ];
    const cost = async (lenses) => {
      for (let n = 0; n < lenses; n++) await grant(await buildLens(site, 'ann'), ...grantees[n % 3], 'view');
      // Into a new hour, so that both calls find the tally of points empty.
      await site.clock(3_600);
      const before = site.meters();
      const listed = (await site.call('cat', 'listLenses')).lenses.length;
      return [
        listed,
        ['sqlStatements', 'kvsReads', 'jiraCalls'].map((meter) => site.meters()[meter] - before[meter]),
      ];
    };
    const [few, calls] = await cost(3);
    expect([few, await cost(27)]).toEqual([3, [30, calls]]);
  });
});

describe('people with control', () => {
  it('find people, groups and roles in one search, but no role of a project that they cannot browse', async () => {
    const lens = await startLens();
    await grant(lens, 'user', 'bob', 'control');
    const found = async (query) =>
      (await lens.call('searchGrantees', { query }, 'bob')).grantees.map(({ type, id }) => `${type} ${id}`);
    expect(await found('cat')).toEqual(['user cat']);
    expect(await found('LEAD')).toEqual(['group g-leads']);
    expect(await found('developers app')).toEqual(['role 100:10001']);
    expect(await found('developers')).not.toContain('role 200:10001');
    expect(await found('every')).toEqual(['everyone null']);
  });

  it('can check a person, and learn which grant their own control rests on', async () => {
    const lens = await startLens();
    await grant(lens, 'group', 'g-staff', 'view');
    await grant(lens, 'role', '100:10001', 'control');
    const check = (accountId) => lens.call('checkPerson', { accountId });
    expect(await check('ann')).toMatchObject({ level: 'control', through: 'owner' });
    expect(await check('bob')).toMatchObject({ level: 'view', through: { name: 'staff' } });
    expect(await check('cat')).toMatchObject({
      level: 'control',
      through: { name: 'Developers in APP project (APP)' },
    });
    expect(await check('out')).toEqual({ level: null, through: null, incomplete: false });
    const own = async () =>
      (await lens.call('listGrants', {}, 'cat')).grants.map(({ givesOwnControl }) => givesOwnControl);
    expect(await own()).toEqual([false, true]);
    await grant(lens, 'user', 'cat', 'control');
    expect(await own()).toEqual([false, false, false]);
  });

  it('read every grant, revoke, transfer and deletion, and the old owner keeps control', async () => {
    const lens = await startLens();
    await grant(lens, 'user', 'cat', 'edit');
    await lens.call('revokeAccess', { granteeType: 'user', granteeId: 'cat' });
    await lens.call('transferLens', { ownerId: 'bob' });
    await lens.call('deleteLens');
    await lens.call('restoreLens', {}, 'bob');
    expect(await lens.call('listGrants')).toMatchObject({
      owner: { name: 'Bob Demo' },
      grants: [{ grantee: { id: 'ann' }, level: 'control' }],
    });
    const { entries } = await lens.call('listAudit');
    expect(
      entries.map(({ actor, action, grantee, detail }) => [actor.name, action, grantee?.name, detail]),
    ).toEqual([
      ['Bob Demo', 'restore', undefined, null],
      ['Ann Demo', 'delete', undefined, null],
      ['Ann Demo', 'transfer', 'Bob Demo', null],
      ['Ann Demo', 'revoke', 'Cat Demo', null],
      ['Ann Demo', 'grant', 'Cat Demo', 'edit'],
    ]);
  });

  it('find a grant on record even if its call was cut off, and page through a long trail', async () => {
    const lens = await startLens();
    for (let n = 0; n < 52; n++) await grant(lens, 'user', 'cat', n % 2 ? 'view' : 'edit');
    lens.site.intercept(when({ kind: 'sql', text: /INSERT INTO lens_permissions/ }, killAfter));
    await expect(grant(lens, 'user', 'bob', 'view')).rejects.toThrow();
    const first = await lens.call('listAudit');
    expect(first.entries.slice(0, 2)).toMatchObject([
      { grantee: { id: 'bob' }, confirmed: false },
      { confirmed: true },
    ]);
    const second = await lens.call('listAudit', { before: first.next });
    expect([first.entries.length, second.entries.length, second.next]).toEqual([50, 3, null]);
  });
});

it('undoes only the caller’s own changes, and keeps what others did', async () => {
  const lens = await startLens('A,B');
  const { row, call, invoke, shape } = lens;
  await grant(lens, 'user', 'bob', 'edit');
  const { rowId } = await call('addFolder', { name: 'C' }, 'bob');
  await call('moveRows', { rowIds: [row.A], parentId: row.B }, 'bob');
  await call('moveRows', { rowIds: [row.A], parentId: rowId });
  expect(await invoke('undo', {}, 'bob')).toMatchObject({
    code: 'CONFLICT',
    error: expect.stringContaining('changed since'),
  });
  expect(await shape()).toBe('B,C{A}');
  await call('undo', {}, 'bob');
  expect(await shape()).toBe('B,A');
});

it.each([true, false])(
  'knows an admin when a call as the user reports ADMINISTER: %s',
  async (asUserKnowsAdminister) => {
    const { site } = await startLens('', {
      switches: { asUserKnowsAdminister, appMayCheckOthers: !asUserKnowsAdminister },
    });
    expect(await site.invoke('admin', 'getSettings')).toEqual({ data: { showUnverifiedInOutage: false } });
    expect(await site.invoke('ann', 'getSettings')).toMatchObject({ code: 'FORBIDDEN' });
  },
);
