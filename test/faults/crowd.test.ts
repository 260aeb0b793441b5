import { expect, it } from 'vitest';
import { Crowd, crowdSite } from '../support/crowd';
import { startSite } from '../support/site';
import { PATIENCE, SOAK } from './scale';

const [PEOPLE, ROWS, ROUNDS] = SOAK ? [200, 5_000, 30] : [30, 300, 2];

// Calls overlap in the rate windows only with latency, which `Crowd` turns on. Times are for the benchmark to judge.
it.each(SOAK ? ['hand-placed', 'generated'] : ['hand-placed'])(
  'a crowd opens a %s lens at once and follows its changes, within every limit and without an error',
  async (kind) => {
    const site = await startSite({ site: crowdSite(PEOPLE, ROWS), skipWaits: false });
    const crowd = await Crowd.prepare(site, ROWS, kind);
    await crowd.arrive(PEOPLE);
    const { rowMs, fieldMs } = await crowd.change(ROUNDS, 60_000);
    expect([rowMs, fieldMs].every(Number.isFinite)).toBe(true);
    expect([crowd.troubles(), site.violations()]).toEqual([{ failures: 0, notices: [] }, []]);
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
