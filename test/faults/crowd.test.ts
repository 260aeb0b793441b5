import { expect, it } from 'vitest';
import { Crowd, crowdSite } from '../support/crowd';
import { startSite } from '../support/site';
import { PATIENCE, SOAK } from './scale';

const [PEOPLE, ROWS, ROUNDS] = SOAK ? [200, 5_000, 30] : [30, 300, 2];

// Calls overlap in the rate windows only with latency, which `Crowd` turns on. Times are for the benchmark to judge.
it.each(SOAK ? ['hand-placed', 'generated', 'scheduled'] : ['hand-placed'])(
  'a crowd opens a %s lens at once and follows its changes, within the site’s limits and without an error',
  async (kind) => {
    // A known shortfall: see "A crowd with timelines" in docs/performance.md.
    const tolerated = kind === 'scheduled' ? ['More than 150 SQL statements a second.'] : [];
    const site = await startSite({ site: crowdSite(PEOPLE, ROWS), skipWaits: false, allowViolations: true });
    const crowd = await Crowd.prepare(site, ROWS, kind);
    await crowd.arrive(PEOPLE);
    const { rowMs, fieldMs } = await crowd.change(ROUNDS, 60_000);
    expect([rowMs, fieldMs].every(Number.isFinite)).toBe(true);
    const broken = site.violations().filter((text) => !tolerated.includes(text));
    expect([crowd.troubles(), broken]).toEqual([{ failures: 0, notices: [] }, []]);
  },
  PATIENCE,
);

it('only a caller who offers to wait is told that the site is busy, and that costs no SQL', async () => {
  const site = await startSite({ site: crowdSite(1, 1), skipWaits: false });
  const { id: lensId } = await site.call('lead', 'createLens', { name: 'Room' });
  const statements = new Map();
  site.intercept((call, next) => {
    statements.set(call.invocation, statements.get(call.invocation) || call.kind === 'sql');
    return next();
  });
  const atOnce = (payload) =>
    Promise.all(Array.from({ length: 40 }, () => site.invoke('lead', 'openLens', payload)));
  const busy = (await atOnce({ lensId, queue: {} })).filter(({ code }) => code === 'BUSY');
  const turns = busy.flatMap(({ wait }) => wait.turn ?? []);
  expect(turns.length).toBeGreaterThan(0);
  expect(new Set(turns).size).toBe(turns.length);
  expect([...statements.values()].filter((used) => !used)).toHaveLength(busy.length);
  expect((await atOnce({ lensId })).filter(({ code }) => code)).toEqual([]);
});

it('someone alone on the site takes three turns in a row without a pause', async () => {
  const site = await startSite({ site: crowdSite(1, 1) });
  const { id: lensId } = await site.call('lead', 'createLens', { name: 'Room' });
  const looks = [];
  site.intercept((call, next) => {
    if (call.kind === 'kvs') looks.push(JSON.stringify(call.body).match(/turn:/g)?.length ?? 0);
    return next();
  });
  for (let round = 0; round < 40; round++) {
    await site.clock(10);
    for (let n = 0; n < 3; n++) await site.call('lead', 'getPlan', { lensId, queue: {} });
  }
  // The search that follows a pause looks at 25 turns.
  expect(Math.max(...looks)).toBe(1);
});

it('a job slows down while a crowd is on the site', async () => {
  const site = await startSite({ site: crowdSite(12, 1) });
  const lensIds = [];
  for (let n = 0; n < 6; n++) {
    const { id: lensId } = await site.call('lead', 'createLens', { name: `Lens ${n}` });
    await site.call('lead', 'addGenerator', { lensId, config: { type: 'jql', jql: 'status = Open' } });
    lensIds.push(lensId);
  }
  const [lensId] = lensIds;
  await site.call('lead', 'grantAccess', { lensId, granteeType: 'everyone', granteeId: null, level: 'view' });
  await site.settle();
  await site.clock(15);
  for (let n = 0; n < 12; n++) await site.call(`person-${n}`, 'openLens', { lensId, follow: {} });

  const jobs = new Map();
  site.intercept(({ kind, invocation }, next) => {
    if (kind === 'sql') jobs.set(invocation, [...(jobs.get(invocation) ?? []), site.now()]);
    return next();
  });
  site.change({ issues: [{ id: '100001', status: 'Done' }] });
  await site.settle(5);
  const [longest] = [...jobs.values()].sort((a, b) => b.length - a.length);
  const paced = longest.slice(70);
  const inASecond = paced.map((from) => paced.filter((at) => at >= from && at < from + 1_000).length);
  expect(paced.length).toBeGreaterThan(50);
  expect(Math.max(...inASecond)).toBeLessThanOrEqual(46);
  expect((await site.rows('lead', lensId)).rows).toHaveLength(40);
});
