import { expect, it } from 'vitest';
import { ALL, CHILDREN, jql, startGenerated } from '../support/generators';
import { doubleQueueEvents, gate, killAfter, when } from '../support/interceptors';
import { issue, manyIssues } from '../support/small-site';

const SEARCH = { kind: 'jira', text: /search\/jql/ } as const;
const status = async ({ call }) => {
  const { run, notices } = await call('openLens');
  return { ...run, notices: notices.map(({ code }) => code) };
};

it('shows its progress, then the time of the last run', async () => {
  const lens = await startGenerated({}, []);
  const held = gate();
  lens.site.intercept(when(SEARCH, held.interceptor));
  await lens.call('addGenerator', { config: ALL });
  expect(await status(lens)).toMatchObject({ state: 'running', phase: 'queued', lastRunAt: null });
  const settling = lens.site.settle();
  await held.reached;
  expect(await status(lens)).toMatchObject({ state: 'running', phase: 'searching' });
  held.open();
  await settling;
  expect(await status(lens)).toMatchObject({ state: 'idle', lastRunAt: expect.any(Number), notices: [] });
});

it('searches once when its event is delivered twice', async () => {
  const { site, call, shape } = await startGenerated({ issues: manyIssues(2) }, []);
  let searches = 0;
  site.intercept(doubleQueueEvents);
  site.intercept(when(SEARCH, (_, next) => (searches++, next())));
  await call('addGenerator', { config: ALL });
  await site.settle();
  expect([searches, await shape()]).toEqual([1, 'APP-1,APP-2']);
});

it('ends on the new query when the generator is changed mid-run', async () => {
  const { site, call, shape } = await startGenerated({}, []);
  const held = gate('after');
  site.intercept(when({ ...SEARCH, nth: 1 }, held.interceptor));
  const { rowId } = await call('addGenerator', { config: jql('project = APP') });
  const settling = site.settle();
  await held.reached;
  await call('updateGenerator', { rowId, config: jql('project = OPS') });
  held.open();
  await settling;
  expect(await shape()).toBe('OPS-1,OPS-2');
});

it('is taken up again after its invocation dies', async () => {
  const { site, call, shape } = await startGenerated({ issues: manyIssues(2) }, []);
  await call('addGenerator', { config: ALL });
  site.intercept(when({ kind: 'sql', text: /INSERT INTO lens_blobs/, nth: 1 }, killAfter));
  await site.settle();
  expect(await shape()).toBe('APP-1,APP-2');
});

it('goes on in a new invocation when its 900 seconds run out, without paying twice', async () => {
  const { site, lensId, call } = await startGenerated({ issues: manyIssues(600) }, [], {
    variables: { LENS_POINTS_PER_HOUR: '10000' },
  });
  const invocations = new Set();
  let pages = 0;
  site.intercept(
    when({ kind: 'jira', text: /search\/jql/ }, async (one, next) => {
      const reply = await next();
      invocations.add(one.invocation);
      pages++;
      site.host.clock.advance(270_000);
      return reply;
    }),
  );
  await call('addGenerator', { config: ALL });
  await site.settle();
  expect([(await site.rows('ann', lensId)).rows.length, pages, invocations.size > 1]).toEqual([600, 6, true]);
});

it('keeps the last good rows through an outage, says why, and recovers unaided', async () => {
  const lens = await startGenerated({ issues: manyIssues(2) }, [ALL]);
  const { site, call, shape } = lens;
  await shape();
  site.change({ issues: [issue('APP-3')], silent: true });
  site.faults({ jira: '503' });
  await call('refreshLens');
  await site.settle();
  expect([await shape(), await status(lens)]).toMatchObject([
    'APP-1,APP-2',
    { state: 'waiting', notices: ['RUN_FAILED'] },
  ]);
  site.faults({ jira: 'ok' });
  await site.clock(300);
  await site.settle();
  expect([await shape(), await status(lens)]).toMatchObject([
    'APP-1,APP-2,APP-3',
    { state: 'idle', notices: [] },
  ]);
});

it('marks a generator whose query Jira now refuses, keeps its rows, and runs the others', async () => {
  const lens = await startGenerated({}, [
    jql('key = APP-1 OR project = OPS ORDER BY key'),
    jql('project = HELP'),
  ]);
  expect(await lens.after({ deleteProjects: ['OPS'], issues: [issue('HELP-3')] })).toBe(
    'APP-1,HELP-1,HELP-2,HELP-3',
  );
  expect(await status(lens)).toMatchObject({
    state: 'idle',
    failedRowIds: [lens.generatorIds[0]],
    notices: ['RUN_FAILED'],
  });
});

it('extends around a deleted parent when a search that names one is refused', async () => {
  const issues = [...manyIssues(3), issue('OPS-1', { parent: 'APP-3' })];
  const { site, call, shape } = await startGenerated({ issues }, [], {
    rows: 'APP-1,APP-2,APP-3',
    switches: { missingIssueFailsSearch: true },
  });
  site.change({ deleteIssues: ['APP-2'], silent: true });
  await call('addGenerator', { config: CHILDREN });
  await site.settle();
  await site.call('ann', 'recheckAccess');
  expect(await shape()).toBe('APP-1,APP-3{OPS-1}');
});

it('is tried again for someone who comes after an outage, without its back-off', async () => {
  const { site, call, shape, after } = await startGenerated({ issues: manyIssues(1) }, []);
  await call('addGenerator', { config: ALL });
  site.faults({ jira: '503' });
  await site.settle();
  site.faults({ jira: 'ok' });
  expect([await shape(), await after({})]).toEqual(['', 'APP-1']);
});
