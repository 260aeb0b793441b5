import { expect, it } from 'vitest';
import { steps } from '../../migrations';
import { expectations, samplePayload } from '../security/expectations';
import { ALL, startGenerated } from '../support/generators';
import { buildLens, startLens } from '../support/small-site';

const WEEK = 7 * 86_400;
const owners = async (site) =>
  Object.fromEntries(
    (await site.call('admin', 'listAllLenses')).lenses.map(({ name, owner }) => [
      name,
      `${owner.name} ${owner.status}`,
    ]),
  );

it('lists all lenses with deactivated owners flagged, transfers in bulk, and takes over on record', async () => {
  const { site, lensId, invoke, shape } = await startLens('APP-1,OPS-1');
  const others = [await buildLens(site, 'bob', '', 'One'), await buildLens(site, 'bob', '', 'Two')];
  site.change({ users: [{ id: 'bob', active: false }] });
  expect(await owners(site)).toEqual({
    Plan: 'Ann Demo active',
    One: 'Bob Demo deactivated',
    Two: 'Bob Demo deactivated',
  });
  const lensIds = [...others.map((lens) => lens.lensId), 'gone'];
  expect(await site.invoke('admin', 'transferLenses', { lensIds, ownerId: 'bob' })).toMatchObject({
    code: 'INVALID',
  });
  expect(await site.call('admin', 'transferLenses', { lensIds, ownerId: 'cat' })).toEqual({
    missing: ['gone'],
  });

  expect(await invoke('openLens', {}, 'admin')).toMatchObject({ code: 'NOT_FOUND' });
  await site.call('admin', 'takeOverLens', { lensId });
  expect([await shape('admin'), await shape('ann')]).toEqual(['APP-1', 'APP-1,OPS-1']);
  expect(await owners(site)).toEqual({
    Plan: 'Demo admin active',
    One: 'Cat Demo active',
    Two: 'Cat Demo active',
  });
  const { entries } = await site.call('admin', 'listSiteAudit');
  expect(entries.map(({ action, lens }) => `${action} ${lens.name}`).sort()).toEqual([
    'take-over Plan',
    'transfer One',
    'transfer Two',
  ]);
});

it('reports points, storage, the schema and failing generators', async () => {
  const { site, after } = await startGenerated({}, [ALL]);
  await after({ deleteProjects: ['OPS'] });
  const health = await site.call('admin', 'getHealth');
  expect(health).toMatchObject({
    points: { budget: 500_000, backgroundLimit: 350_000 },
    storage: { limitBytes: 128 * 2 ** 20 },
    schema: { version: steps.length, expected: steps.length },
    failing: [{ name: 'Plan', owner: { name: 'Ann Demo' }, reason: expect.stringContaining('query') }],
  });
  expect(Math.min(health.points.used, health.storage.usedBytes)).toBeGreaterThan(0);
});

it('shows an announcement to each person until they dismiss it', async () => {
  const { site } = await startLens();
  const messages = async (as) =>
    (await site.call(as, 'listAnnouncements')).announcements.map(({ message }) => message);
  const { id } = await site.call('admin', 'postAnnouncement', { message: '<b>First</b>' });
  await site.call('bob', 'dismissAnnouncement', { id });
  const second = await site.call('admin', 'postAnnouncement', { message: 'Second' });
  await site.clock(60 * WEEK);
  expect([await messages('ann'), await messages('bob')]).toEqual([['Second', '<b>First</b>'], ['Second']]);
  expect((await site.dump()).kvs['announcements_dismissed:bob']).toEqual([id]);
  await site.call('admin', 'removeAnnouncement', second);
  expect(await messages('bob')).toEqual([]);
});

it.each([{ active: false }, { isActive: false }])(
  'with the licence %j, lenses are read and not changed',
  async (license) => {
    const { site, lensId, row, call, invoke, shape } = await startLens('Folder,APP-1,OPS-1');
    await call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'view' });
    const scene = { lensId, folderId: row.Folder, issueKey: 'APP-1', prepare: invoke, asOwner: invoke };
    const changing = Object.keys(expectations).filter(
      (name) =>
        expectations[name][0] === 'edit' &&
        !['getGenerator', 'getEditScreen', 'deleteBaseline'].includes(name),
    );
    const calls = [];
    for (const name of [...changing, 'createLens', 'duplicateLens', 'grantAccess', 'transferLens'])
      calls.push([name, await samplePayload(name, scene)]);
    const before = await shape();

    site.setLicense(license);
    for (const [name, payload] of calls) {
      expect([name, await invoke(name, payload)]).toEqual([
        name,
        { code: 'UNLICENSED', error: expect.stringContaining('subscription') },
      ]);
    }
    expect(await shape()).toBe(before);
    expect(await call('openLens')).toMatchObject({
      notices: [{ code: 'UNLICENSED' }],
      lens: { can: { edit: false, grant: false, share: true } },
    });
    await call('revokeAccess', { granteeType: 'user', granteeId: 'bob' });
    site.change({ blockedProjects: ['OPS'] });
    await site.settle();
    expect(await shape()).not.toContain('OPS-1');
    site.setLicense({ active: true });
    await call('addFolder', { name: 'Again' });
  },
);

it('reports accounts weekly: a closed one loses its name and grants, and its lenses are flagged', async () => {
  const { site, call, after } = await startGenerated({}, [], { rows: 'APP-1' });
  await (await buildLens(site, 'bob', 'APP-2', 'Theirs')).call('setFavourite', { favourite: true });
  await after({ issues: [{ key: 'APP-1', assignee: 'bob' }] });
  await site.call('bob', 'dismissAnnouncement', { id: 'any' });
  site.change({
    users: [
      { id: 'bob', closed: true },
      { id: 'ann', name: 'Ann Renamed' },
    ],
  });
  site.setLicense({ active: false });
  let reports = 0;
  site.intercept((one, next) => ((reports += Number(one.path.includes('report-accounts'))), next()));
  for (let day = 0; day < 13; day++) await site.clock(86_400);

  const { sql, kvs } = await site.dump();
  expect(reports).toBe(1);
  expect(JSON.stringify([sql, kvs])).not.toMatch(/Bob Demo|Ann Demo|:bob":\[/);
  expect([sql.lens_permissions, sql.lens_people.filter(({ account_id }) => account_id === 'bob')]).toEqual([
    [],
    [],
  ]);
  expect(await owners(site)).toEqual({ Plan: 'Ann Renamed active', Theirs: 'Former user closed' });
  expect((await call('openLens')).page.refs['user:bob'].name).toBe('Former user');
});
