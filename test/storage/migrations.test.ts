import { expect, it } from 'vitest';
import { steps } from '../../migrations';
import { gate, killAfter, record, when } from '../support/interceptors';
import { startSite } from '../support/site';
import { buildLens, smallSite } from '../support/small-site';

const DDL = { kind: 'sql', text: /^(CREATE|ALTER)/ } as const;
const uninstalled = () => startSite({ site: smallSite(), install: false });
const version = async (site) => (await site.dump()).sql.schema_steps?.length ?? 0;

it.each([
  ['install', (site) => site.install()],
  ['upgrade', async (site) => (await site.upgrade(), site.settle())],
  ['the schedule', (site) => site.clock(3_600)],
  ['the first call', (site) => site.invoke('ann', 'listLenses')],
])('sets the schema up on %s', async (_, act) => {
  const site = await uninstalled();
  await act(site);
  expect(await version(site)).toBe(steps.length);
});

it('tells a visitor that it is setting up while the install is at work, then serves them', async () => {
  const site = await uninstalled();
  const held = gate();
  site.intercept(when({ ...DDL, nth: 3 }, held.interceptor));
  const installing = site.install();
  await held.reached;
  expect(await site.invoke('ann', 'listLenses')).toMatchObject({ code: 'SETTING_UP' });
  held.open();
  await installing;
  expect(await site.invoke('ann', 'listLenses')).toMatchObject({ data: { lenses: [] } });
});

it('stays within 25 DDL calls when many run at once, and makes none once it is done', async () => {
  const site = await uninstalled();
  const calls = [];
  site.intercept(when(DDL, record(calls)));
  await Promise.all([site.install(), ...Array.from({ length: 12 }, () => site.invoke('ann', 'listLenses'))]);
  expect(await version(site)).toBe(steps.length);
  expect(calls.length).toBeLessThanOrEqual(25);
  calls.length = 0;
  await site.upgrade();
  await site.clock(3_600);
  expect(calls).toEqual([]);
});

it('goes on after a run that died between a statement and its record', async () => {
  const site = await uninstalled();
  site.intercept(when({ ...DDL, nth: 4 }, killAfter));
  await expect(site.invoke('ann', 'listLenses')).rejects.toThrow();
  await site.clock(30);
  await site.install();
  expect(await version(site)).toBe(steps.length);
});

it('keeps what is stored when every statement runs again', async () => {
  const site = await startSite({ site: smallSite() });
  const { shape } = await buildLens(site, 'ann', 'A{APP-1}');
  await site.sql('DELETE FROM schema_steps');
  await site.clock(3_600);
  expect(await version(site)).toBe(steps.length);
  expect(await shape()).toBe('A{APP-1}');
});
