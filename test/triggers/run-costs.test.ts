import { describe, expect, it } from 'vitest';
import { BLOCKERS, blocks, CHILDREN, jql, startGenerated } from '../support/generators';
import { gate, unavailable, when } from '../support/interceptors';
import { buildLens, issue, manyIssues } from '../support/small-site';

const [HOUR, DAY] = [3_600, 86_400];
const daysAgo = (days) => new Date(Date.now() - days * DAY * 1_000).toISOString();
const OLD = { created: daysAgo(100), updated: daysAgo(100) };
/** Every tenth issue is the parent of the next nine. */
const epics = (count, more = () => ({})) =>
  manyIssues(count, (n) => ({
    ...{ ...OLD, points: (n * 37) % 11, ...more(n) },
    parent: n % 10 === 1 ? undefined : `APP-${n - ((n - 1) % 10)}`,
  }));
const keysOf = async ({ site, lensId }) => (await site.rows('ann', lensId)).rows.map(({ key }) => key);

async function spent(site, act) {
  const before = site.meters();
  await act();
  await site.settle();
  const after = site.meters();
  return {
    points: after.jiraPoints - before.jiraPoints,
    statements: after.sqlStatements - before.sqlStatements,
  };
}

describe('filling a lens', () => {
  it('costs at most 1.25 points an issue, in Jira’s order, and shows the first rows while it goes on', async () => {
    const issues = epics(1_500);
    const lens = await startGenerated({ issues }, []);
    const held = gate();
    lens.site.intercept(when({ kind: 'jira', text: /search\/jql/, nth: 5 }, held.interceptor));
    const config = jql('project = APP ORDER BY cf[10034] DESC');
    const filling = spent(lens.site, () => lens.call('addGenerator', { config }));
    await held.reached;
    await expect.poll(() => keysOf(lens), { timeout: 20_000 }).toHaveLength(100);
    const expected = issues.toSorted((a, b) => b.points - a.points).map(({ key }) => key);
    expect([await keysOf(lens), (await lens.call('openLens')).run.state]).toEqual([
      expected.slice(0, 100),
      'running',
    ]);
    held.open();
    expect((await filling).points).toBeLessThan(1.25 * 1_500);
    expect(await keysOf(lens)).toEqual(expected);
    // The query has given every child already.
    const extending = await spent(lens.site, () => lens.call('addGenerator', { config: CHILDREN }));
    expect(extending.points).toBeLessThan(0.02 * 1_500);
    expect((await lens.site.rows('ann', lens.lensId)).rows.filter(({ depth }) => depth === 1)).toHaveLength(
      1_350,
    );
  });

  it('pays once for each issue of several projects, and for each child', async () => {
    const others = Array.from({ length: 700 }, (_, n) =>
      issue(`OPS-${n + 1}`, { ...OLD, created: daysAgo(101 + (n % 50)) }),
    );
    const lens = await startGenerated({ issues: [...epics(500), ...others] }, [CHILDREN]);
    const config = jql('parent is EMPTY ORDER BY key DESC');
    const { points } = await spent(lens.site, () => lens.call('addGenerator', { config }));
    const keys = await keysOf(lens);
    expect([keys.length, points < 1.25 * 1_200]).toEqual([1_200, true]);
    expect(keys.slice(0, 701)).toEqual([...others.map(({ key }) => key).reverse(), 'APP-491']);
  });
});

it('checks a day without change for at most 0.05 points an issue, and repairs all that was missed', async () => {
  const issues = epics(2_500, (n) => ({ due: n === 501 ? daysAgo(-3).slice(0, 10) : '2020-01-01' }));
  const configs = [
    jql('due < 1d AND parent is EMPTY ORDER BY cf[10034]'),
    CHILDREN,
    BLOCKERS,
    { type: 'filter', jql: 'status = Open' },
  ];
  const lens = await startGenerated({ issues: [...issues, issue('OPS-1', OLD)] }, configs);
  const { site } = lens;
  expect((await spent(site, () => site.clock(DAY))).points).toBeLessThan(0.05 * 2_500);
  expect(await keysOf(lens)).not.toContain('APP-501');

  site.change({
    silent: true,
    issues: [
      { key: 'APP-11', points: 99 },
      { key: 'APP-22', parent: 'APP-31' },
      { key: 'APP-43', status: 'Done' },
    ],
    links: [blocks('OPS-1', 'APP-52')],
    deleteIssues: ['APP-61', 'APP-75'],
  });
  expect((await spent(site, () => site.clock(2 * DAY))).points).toBeLessThan(0.25 * 2_500);
  const fresh = await startGenerated(site.jira.site(), []);
  await fresh.site.clock(3 * DAY);
  for (const config of configs) await fresh.call('addGenerator', { config });
  await fresh.site.settle();
  const shape = await lens.shape();
  expect([shape.includes('APP-501{'), shape.includes('APP-52{OPS-1}'), shape]).toEqual([
    true,
    true,
    await fresh.shape(),
  ]);
});

it('follows a change that no query reads for two points, and does not pay for it again in the hourly search', async () => {
  const { site, lensId } = await startGenerated({ issues: epics(20) }, [jql('status = Open'), CHILDREN]);
  await site.clock(HOUR);
  await site.settle();
  await site.rows('ann', lensId);
  const change = await spent(site, () => site.change({ issues: [{ key: 'APP-2', summary: 'New' }] }));
  expect([change.points, change.statements <= 18]).toEqual([2, true]);
  expect((await site.rows('ann', lensId)).rows[1].title).toBe('New');
  let fetches = 0;
  site.intercept(when({ kind: 'jira', text: /bulkfetch|jql\/match/ }, (_, next) => (fetches++, next())));
  await spent(site, () => site.clock(HOUR));
  expect(fetches).toBe(0);
});

describe('one person', () => {
  const longQuery = (n) => jql(`labels = l${n} OR labels in (${'x'.repeat(200).concat(',').repeat(48)}y)`);

  it('with ten lenses of 45 queries of 9,900 characters does not stop the site following Jira', async () => {
    const { site, after, shape } = await startGenerated({ issues: manyIssues(2) }, [jql('status = Open')]);
    const heavy = await buildLens(site, 'bob');
    await heavy.call('addGenerator', { config: longQuery(0) });
    await site.settle();
    // As release 1.0.0 stored them, before there were quotas.
    const interests = JSON.stringify({ queries: Array.from({ length: 45 }, (_, n) => longQuery(n).jql) });
    for (let n = 0; n < 10; n++) await buildLens(site, 'bob');
    await site.sql(`UPDATE lens_runs SET interests = '${interests}' WHERE interests IS NULL`);
    await heavy.call('addGenerator', { config: longQuery(1) });
    await shape('bob');
    const change = [{ key: 'APP-1', security: 'Restricted' }, issue('APP-3', { labels: ['l1'] })];
    expect([await after({ issues: change }, 'bob'), await heavy.shape()]).toEqual(['APP-2,APP-3', 'APP-3']);
  });

  it('spends no more than a quarter on queries and Refresh, and others go on', async () => {
    const variables = { LENS_POINTS_PER_HOUR: '2000' };
    const { site, call, after } = await startGenerated({ issues: epics(400) }, [], { variables });
    await site.clock(3_601 - Math.floor((site.now() / 1_000) % HOUR));
    const greedy = await buildLens(site, 'bob');
    const { points } = await spent(site, async () => {
      await greedy.call('addGenerator', { config: jql('status = Open') });
      for (let times = 0; times < 10; times++) await site.settle().then(() => greedy.invoke('refreshLens'));
    });
    expect(points).toBeLessThanOrEqual(500);
    expect(await greedy.invoke('refreshLens')).toMatchObject({ code: 'RATE_LIMITED' });
    expect((await site.rows('bob', greedy.lensId)).notices).toEqual(['RUN_WAITING']);
    await call('addGenerator', { config: jql('key = APP-1') });
    expect(await after({})).toBe('APP-1');
  });
});

it('hides a newly secured issue though the queue and the hints fail', async () => {
  const { site, shape } = await startGenerated({}, [], { rows: 'APP-1,APP-2' });
  await shape('bob');
  site.intercept(when({ kind: 'queue' }, unavailable));
  site.intercept(when({ kind: 'sql', text: /INTO hints/ }, unavailable));
  site.change({ issues: [{ key: 'APP-1', security: 'Restricted' }] });
  await site.settle(5);
  expect(await shape('bob')).toBe('APP-2');
});

it('follows a change in every lens but one whose runs fail', async () => {
  const { site, lensId, after } = await startGenerated({ issues: manyIssues(1) }, [jql('project = APP')]);
  const others = [await buildLens(site, 'ann'), await buildLens(site, 'ann'), await buildLens(site, 'ann')];
  for (const other of others) await other.call('addGenerator', { config: jql('project = APP') });
  await site.settle();
  const stop = site.intercept((call, next) =>
    call.kind === 'sql' && /lens_runs SET/.test(call.body.query) && call.body.params.includes(lensId)
      ? unavailable(call, next)
      : next(),
  );
  await after({ issues: [issue('APP-2')] });
  for (const other of others) expect(await other.shape()).toBe('APP-1,APP-2');
  stop();
  await site.clock(300);
  expect(await after({})).toBe('APP-1,APP-2');
});
