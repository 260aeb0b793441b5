import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { chunks } from '../../src/core/batching/batches';
import { ALL, CHILDREN, jql, startGenerated } from '../support/generators';
import { gate, when } from '../support/interceptors';
import { buildLens, manyIssues, smallSite } from '../support/small-site';

const budget = (points) => ({ variables: { LENS_POINTS_PER_HOUR: String(points) } });
const OLD = { created: '2026-01-01T00:00:00.000Z', updated: '2026-01-01T00:00:00.000Z' };
const toNextHour = (site) => site.clock(3_601 - Math.floor((site.now() / 1_000) % 3_600));

async function counted(site) {
  const { kvs } = await site.dump();
  const head = new RegExp(`^points:${Math.floor(site.now() / 3_600_000)}:s\\d+$`);
  return Object.entries(kvs).reduce((sum, [key, { total }]) => sum + (head.test(key) ? total : 0), 0);
}

it('counts to within 5% of what Jira does, under 40 invocations at once and a generator run', async () => {
  const { site, call } = await startGenerated({ issues: manyIssues(60) }, []);
  await toNextHour(site);
  const [jiraBefore, countedBefore] = [site.meters().jiraPoints, await counted(site)];
  await call('addGenerator', { config: ALL });
  await call('addGenerator', { config: CHILDREN });
  const search = (n) => site.call(['ann', 'bob', 'cat'][n % 3], 'searchIssues', { query: 'summary' });
  await Promise.all([
    site.settle(),
    call('searchGrantees', { query: 'de' }),
    ...Array.from({ length: 40 }, (_, n) => search(n)),
  ]);
  expect(((await counted(site)) - countedBefore) / (site.meters().jiraPoints - jiraBefore)).toBeCloseTo(1, 1);
});

it('loses no point when 200 people report at once, and says who and which lens spent most', async () => {
  const crowd = Array.from({ length: 200 }, (_, n) => ({ id: `p${n}`, name: `P${n}`, groups: ['g-staff'] }));
  const file = { users: [...smallSite().users, ...crowd], issues: manyIssues(60) };
  const { site, lensId, call } = await startGenerated(file, []);
  await toNextHour(site);
  const [before, countedBefore] = [site.meters(), await counted(site)];
  // Their SQL is spread out, and their reports are not.
  const [held, arrived] = [gate('after'), []];
  const stop = site.intercept(when({ kind: 'jira' }, held.interceptor));
  for (const batch of chunks(crowd, 50)) {
    arrived.push(...batch.map(({ id }) => site.call(id, 'listLinkTypes')));
    while (site.meters().jiraCalls - before.jiraCalls < arrived.length) await sleep(10);
    site.host.clock.advance(1_000);
  }
  stop();
  held.open();
  await Promise.all(arrived);
  expect((await counted(site)) - countedBefore).toBe(site.meters().jiraPoints - before.jiraPoints);
  expect(site.meters().kvsWrites - before.kvsWrites).toBeLessThan(1_500);

  await call('addGenerator', { config: ALL });
  await site.settle();
  const tallies = Object.values((await site.dump()).kvs).filter((tally) => tally.people?.ann >= 60);
  expect(tallies.some(({ lenses }) => lenses[lensId] >= 60)).toBe(true);
});

it('stops background work at 70%, says when it goes on, lets people work, and finishes by itself', async () => {
  const { site, lensId, call } = await startGenerated(
    { issues: manyIssues(500, () => OLD) },
    [],
    budget(1_000),
  );
  const others = [];
  for (const as of ['admin', 'cat', 'bob']) others.push(await buildLens(site, as));
  await toNextHour(site);
  const before = site.meters().jiraPoints;
  for (const lens of [...others, { call }]) {
    await lens.call('addGenerator', { config: jql('project = APP') });
    await site.settle();
  }
  expect(site.meters().jiraPoints - before).toBeGreaterThan(650);
  expect(site.meters().jiraPoints - before).toBeLessThanOrEqual(700);
  const { run, notices } = await call('openLens');
  expect([run.state, run.resumesAt % 3_600_000 < 2_000, notices]).toMatchObject([
    'waiting',
    true,
    [{ code: 'RUN_WAITING' }],
  ]);
  expect(await (await buildLens(site, 'bob', 'APP-1')).shape()).toBe('APP-1');

  for (let hours = 0; hours < 4; hours++) {
    await toNextHour(site);
    await site.clock(300);
    await site.settle();
  }
  expect((await site.rows('ann', lensId)).rows).toHaveLength(500);
});

it('follows a change that costs more than an hour’s share, a part each hour', async () => {
  const issues = manyIssues(300, (n) => ({ ...OLD, points: n }));
  const { site, lensId } = await startGenerated(
    { issues },
    [jql('project = APP ORDER BY cf[10034]')],
    budget(1_000),
  );
  const passHours = async (hours) => {
    for (let left = hours; left > 0; left--) {
      await toNextHour(site);
      await site.clock(300);
      await site.settle();
    }
  };
  await passHours(3);
  site.change({ issues: manyIssues(300, (n) => ({ points: 1_000 - n })) });
  await passHours(8);
  const { rows } = await site.rows('ann', lensId);
  expect(rows.map(({ key }) => key)).toEqual(issues.map(({ key }) => key).toReversed());
});

it('gives one person no more than a quarter of the budget, and the others go on', async () => {
  const { site } = await startGenerated({ issues: manyIssues(30) }, [], budget(1_000));
  await toNextHour(site);
  const before = site.meters().jiraPoints;
  const search = (as) => site.invoke(as, 'searchIssues', { query: 'summary' });
  for (let times = 0; times < 20; times++) await search('bob');
  expect(await search('bob')).toEqual({
    code: 'RATE_LIMITED',
    error: expect.stringMatching(/your share.*Try again in \d+ minutes/),
  });
  expect(site.meters().jiraPoints - before).toBeLessThanOrEqual(250);
  expect(await search('cat')).toHaveProperty('data');
  await toNextHour(site);
  expect(await search('bob')).toHaveProperty('data');
});

it('waits at least as long as Retry-After says', async () => {
  const { site, call } = await startGenerated({}, []);
  const times = [];
  const refuseOnce = (_, next) =>
    times.push(site.now()) === 1 ? { status: 429, headers: { 'retry-after': '3' } } : next();
  site.intercept(when({ kind: 'jira', text: /bulkfetch/ }, refuseOnce));
  await call('addIssues', { keys: ['APP-1'] });
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(3_000);
});

it('holds background work when Jira says that its quota is nearly spent, and every call once it is', async () => {
  const { site, call } = await startGenerated({ issues: manyIssues(30) }, [], {
    pointsPerHour: 200,
    allowViolations: true,
  });
  await toNextHour(site);
  const search = () => site.invoke('bob', 'searchIssues', { query: 'summary' });
  for (let times = 0; times < 8; times++) await search();
  await call('addGenerator', { config: ALL });
  await site.settle();
  expect((await call('openLens')).run.state).toBe('waiting');

  while (!(await search()).code);
  const { jiraCalls } = site.meters();
  expect(await search()).toMatchObject({ code: 'RATE_LIMITED' });
  expect(site.meters().jiraCalls).toBe(jiraCalls);
});
