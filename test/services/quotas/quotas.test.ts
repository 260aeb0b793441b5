import { expect, it } from 'vitest';
import { QUOTAS } from '../../../src/contract/limits';
import { STANDARD_VIEW } from '../../../src/core/views/view-fields';
import { jql } from '../../support/generators';
import { cloneLens, largestView } from '../../support/largest';
import { buildLens, startLens } from '../../support/small-site';

const refusal = (words: string) => ({ code: 'LIMIT', error: expect.stringContaining(words) });
const numbers = (count: number) =>
  `(${Array.from({ length: count }, (_, n) => `SELECT ${n} AS n`).join(' UNION ALL ')})`;

/** As if the person's other lenses had just been measured at this much. */
const holding = (site, accountId: string, column: string, amount: number) =>
  site.sql(
    `REPLACE INTO storage_use SET lens_id = 'elsewhere', account_id = '${accountId}', measured_seq = 0, measured_at = 1,
     ${['row_count', 'query_count', 'view_bytes', 'total_bytes'].map((name) => `${name} = ${name === column ? amount : 0}`)}`,
  );

it('refuses a lens too many by any route, until one is deleted for good', async () => {
  const { site, lensId, call, invoke } = await startLens();
  await cloneLens(site, lensId, QUOTAS.lenses - 2);
  const last = { name: 'Last', requestId: 'request-1' };
  expect(await site.call('ann', 'createLens', last)).toEqual(await site.call('ann', 'createLens', last));
  for (const name of ['createLens', 'duplicateLens', 'importLens', 'createLensFrom']) {
    const payload = { name: 'More', views: [], partIds: [], jql: 'project = APP' };
    expect(await invoke(name, payload), name).toMatchObject(refusal('1,000 lenses'));
  }
  await site.call('bob', 'createLens', { name: 'His' });
  await call('deleteLens');
  expect(await invoke('createLens', { name: 'More' })).toMatchObject(refusal('empty the trash'));
  await call('purgeLens');
  await call('createLens', { name: 'More' });
});

it.each([
  ['row_count', QUOTAS.rows, '1,000,000 rows'],
  ['query_count', QUOTAS.queries, '1,000 queries'],
])('charges an editor, not the owner, and gives back what is removed: %s', async (column, quota, words) => {
  const { site, call, invoke } = await startLens();
  await call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'edit' });
  await holding(site, 'bob', column, quota - 1);
  const query = { config: jql('summary ~ nothing') };
  const { rowId } = await call('addGenerator', query, 'bob');
  expect(await invoke('addGenerator', query, 'bob')).toMatchObject(refusal(words));
  expect(await invoke('duplicateLens', { name: 'Copy' }, 'bob')).toMatchObject(refusal(words));
  await call('removeRows', { rowIds: [rowId] });
  await call('addGenerator', query, 'bob');
  await call('addGenerator', query);
});

it('counts views and own copies together, whoever owns the lens', async () => {
  const { site, call, invoke } = await startLens();
  await call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'edit' });
  await holding(site, 'bob', 'view_bytes', QUOTAS.viewBytes - 500_000);
  const large = { name: 'Large', viewId: 'standard', config: largestView() };
  for (let again = 0; again < 3; again++) await call('saveOwnView', large, 'bob');
  expect(await invoke('createView', large, 'bob')).toMatchObject(refusal('25 MB of views'));
  await call('createView', large);
  await call('saveOwnView', { ...large, config: STANDARD_VIEW }, 'bob');
  await call('createView', large, 'bob');
});

it('lets someone who is past the total open, shrink and delete, but not add', async () => {
  const { site, row, call, invoke, shape } = await startLens('A,B');
  await holding(site, 'ann', 'total_bytes', 2 * QUOTAS.totalBytes);
  expect(await invoke('addFolder', { name: 'C' })).toMatchObject(refusal('200 MB'));
  const toggled = Array.from({ length: 100 }, (_, at) => String(at).padEnd(500, 'x'));
  expect(await invoke('saveExpansion', { level: 1, toggled })).toMatchObject(refusal('200 MB'));
  await call('moveRows', { rowIds: [row.A] });
  await call('removeRows', { rowIds: [row.B] });
  expect(await shape()).toBe('A');
  await call('deleteLens');
  await call('purgeLens');
});

it('charges the owner for what was stored before there were quotas', async () => {
  const { site, lensId, call } = await startLens();
  await site.sql(
    `INSERT INTO lens_views (lens_id, account_id, id, name, config, version, default_at)
     SELECT '${lensId}', '', n, n, REPEAT('x', 900000), 1, 0 FROM ${numbers(28)} views`,
  );
  const other = await buildLens(site, 'ann');
  await site.clock(3_600);
  const view = { name: 'View', config: STANDARD_VIEW };
  expect(await other.invoke('createView', view)).toMatchObject(refusal('25 MB of views'));
  await call('deleteLens');
  await call('purgeLens');
  await other.call('createView', view);
}, 60_000);

it('counts generated rows in whole thousands, so that a few hidden ones change no figure', async () => {
  const { site, lensId } = await startLens('A');
  const measured = async (from: number, hundreds: number) => {
    await site.sql(
      `INSERT INTO generated_issues (lens_id, issue_id)
       SELECT '${lensId}', ${from} + 100 * a.n + b.n FROM ${numbers(hundreds)} a, ${numbers(100)} b`,
    );
    await site.sql('UPDATE storage_use SET measured_at = 0');
    return (await site.call('admin', 'getHealth')).heaviest.bytes.lenses[0].amount;
  };
  const few = await measured(0, 1);
  expect(await measured(1_000, 8)).toBe(few);
  expect(await measured(2_000, 1)).toBe(few + 100_000);
});

it('refuses further staged imports for an hour', async () => {
  const { site, call, invoke } = await startLens();
  const part = { rows: [{ depth: 0, folder: 'A' }] };
  await call('stageImport', part);
  await site.sql(
    `INSERT INTO lens_blobs SELECT lens_id, n, 0, 1, REPEAT('x', 250000), created_at FROM lens_blobs, ${numbers(120)} parts`,
  );
  expect(await invoke('stageImport', part)).toMatchObject(refusal('30 MB of imports'));
  await call('stageImport', part, 'bob');
  await site.clock(3_700);
  await call('stageImport', part);
  expect(await site.sql('SELECT id FROM lens_blobs')).toHaveLength(1);
}, 60_000);

it('bounds the groups and roles that one owner shares with, and what one person adds to the audit trail', async () => {
  const { site, call, invoke } = await startLens();
  const [staff, leads] = ['g-staff', 'g-leads'].map((granteeId) => ({
    granteeType: 'group',
    granteeId,
    level: 'view',
  }));
  const other = await buildLens(site, 'ann');
  await other.call('grantAccess', staff);
  await site.sql(
    `INSERT INTO lens_permissions SELECT '${other.lensId}', 'group', n, 'view', 1 FROM ${numbers(QUOTAS.groupsAndRoles - 1)} g`,
  );
  expect(await invoke('grantAccess', leads)).toMatchObject(refusal('500 different groups'));
  await call('grantAccess', staff);

  await site.sql(
    `INSERT INTO audit_trail (id, acted_at, actor_id, action, confirmed)
     SELECT CONCAT(a.n, '-', b.n), ${site.now()}, 'ann', 'grant', 1 FROM ${numbers(100)} a, ${numbers(QUOTAS.auditedActs / 100)} b`,
  );
  expect(await invoke('grantAccess', { ...staff, level: 'edit' })).toMatchObject(refusal('5,000 times'));
  await call('revokeAccess', staff);
  await site.clock(31 * 86_400);
  await call('grantAccess', staff);
});

it('shows an admin which lenses and people use the most', async () => {
  const { site, call } = await startLens('APP-1,APP-2');
  await buildLens(site, 'cat', 'A', 'Small');
  await call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'edit' });
  await call('createView', { name: 'Large', config: largestView() }, 'bob');
  const { points, bytes } = (await site.call('admin', 'getHealth')).heaviest;
  expect(bytes.lenses.map(({ name, owner }) => `${name} of ${owner.name}`)).toEqual([
    'Plan of Ann Demo',
    'Small of Cat Demo',
  ]);
  expect(bytes.people.map(({ id }) => id)).toEqual(['bob', 'ann', 'cat']);
  expect(bytes.people[0].amount / JSON.stringify(largestView()).length).toBeCloseTo(1, 1);
  expect([points.lenses[0].name, points.people[0].person.name]).toEqual(['Plan', 'Ann Demo']);
});
