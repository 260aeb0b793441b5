import { expect, it } from 'vitest';
import { buildLens, startLens } from '../../support/small-site';

it.each([401, 404])('loses only the roles when Jira answers a read of them with %i', async (status) => {
  const { site, call, invoke, shape } = await startLens('APP-1');
  await call('grantAccess', { granteeType: 'role', granteeId: '100:10001', level: 'control' });
  await call('grantAccess', { granteeType: 'group', granteeId: 'g-staff', level: 'view' });
  const unshared = await buildLens(site, 'ann');
  Object.assign(site.jira.switches, { appMayReadRoles: false, roleRefusalStatus: status });

  expect(await shape('cat')).toBe('APP-1');
  expect(await invoke('addFolder', { name: 'x' }, 'cat')).toMatchObject({ code: 'FORBIDDEN' });
  expect(await unshared.invoke('openLens', {}, 'cat')).toMatchObject({ code: 'NOT_FOUND' });
  expect((await site.call('cat', 'listLenses')).lenses).toMatchObject([{ level: 'view' }]);
  expect(JSON.stringify(await call('searchGrantees', { query: 'staff' }))).toContain('g-staff');
});

it('does not take a 401 on every call for a role without members', async () => {
  const { site, call, invoke, shape } = await startLens('APP-1');
  await call('grantAccess', { granteeType: 'role', granteeId: '100:10001', level: 'view' });
  site.faults({ jira: '401' });
  expect(await invoke('openLens', {}, 'cat')).toMatchObject({ code: 'JIRA_UNAVAILABLE' });
  site.faults({ jira: 'ok' });
  expect(await shape('cat')).toBe('APP-1');
});
