import { expect, it, onTestFinished, vi } from 'vitest';
import { connect } from '../../../sandbox/rows/connect';
import { sharedSchedule } from '../../../static/client/shared-schedule';
import { addSchedule, crowdSite } from '../../support/crowd';
import { startSite } from '../../support/site';

/** Opens a scheduled lens of three issues for the last of so many people. `calls` gives theirs since it was last asked. */
async function openAmong(people: number) {
  const site = await startSite({ site: crowdSite(people, 3) });
  const { id: lensId } = await site.call('lead', 'createLens', { name: 'Plan' });
  const call = (name, payload) => site.call('lead', name, { lensId, ...payload });
  await call('addIssues', { keys: ['ROOM-1', 'ROOM-2', 'ROOM-3'] });
  await call('grantAccess', { granteeType: 'everyone', granteeId: null, level: 'view' });
  await addSchedule(site, lensId);
  for (let n = 1; n < people; n++) await site.call(`person-${n}`, 'openLens', { lensId, follow: {} });
  const seen = new Set();
  site.intercept(({ invocation }, next) => {
    if (invocation.cause.accountId === 'person-0') seen.add(invocation);
    return next();
  });
  const { client } = connect(site.host, 'person-0', lensId, { stays: true });
  onTestFinished(() => client.close());
  await client.open();
  const { schedule } = sharedSchedule(client);
  const calls = async () => {
    await schedule.stored.reload();
    const names = [...seen].map(({ name }) => name);
    seen.clear();
    // The last is the reading that was waited for.
    return names.toSpliced(names.lastIndexOf('getPlan'), 1).sort();
  };
  return { call, client, schedule, calls };
}

it("opens a timeline's lens once, and takes in a changed lag without reading the plan again", async () => {
  const { call, client, schedule, calls } = await openAmong(1);
  expect(await calls()).toEqual(['getBaseline', 'getPlan', 'listFields', 'openLens']);

  await call('setDependency', { from: 'ROOM-1', to: 'ROOM-2', type: 'FF', lag: 2 });
  await client.sync.catchUp();
  await vi.waitFor(() =>
    expect(schedule.current().plan.dependencies).toMatchObject([{ type: 'FF', lag: 2 }]),
  );
  expect(await calls()).toEqual(['followLens']);

  await call('setDependency', { from: 'ROOM-1', to: 'ROOM-2', type: 'SF', lag: 0 });
  await client.sync.refresh();
  await vi.waitFor(() =>
    expect(schedule.current().plan.dependencies).toMatchObject([{ type: 'SF', lag: 0 }]),
  );
  expect(await calls()).toEqual(['openLens']);
});

it.each([
  [1, ['followLens', 'getBaseline', 'getPlan']],
  [12, ['followLens']],
])('with %i on the lens, a new issue at once makes the calls %j', async (people, expected) => {
  const { call, client, calls } = await openAmong(people);
  await calls();
  await call('addIssues', { keys: ['ROOM-4'] });
  const random = vi.spyOn(Math, 'random').mockReturnValue(0.5);
  await client.sync.catchUp().finally(() => random.mockRestore());
  expect(await calls()).toEqual(expected);
});
