import { expect, test } from 'vitest';
import { doubleQueueEvents, gate, when } from '../support/interceptors';
import { startProbe } from './probe/start-probe';

const updated = (key: string, rest = {}) => ({
  eventType: 'avi:jira:updated:issue',
  issue: { key },
  ...rest,
});

test('a trigger gets the install event and the events that pass its filter', async () => {
  const { site, said } = await startProbe({ install: false });
  await site.install();
  await site.event(updated('APP-9'));
  await site.event(updated('APP-2', { selfGenerated: true }));
  site.change({ issues: [{ id: '1', summary: 'Renamed' }] });
  await site.settle();
  expect(said()).toEqual(['version 1.0.0 0', 'APP-1 0']);
});

test('a trigger is retried four times when it asks, and not when it throws', async () => {
  const { site, said } = await startProbe();
  await site.event(updated('APP-2', { throws: 1 }));
  await site.event(updated('APP-1', { retryAfter: 60 }));
  await site.settle();
  expect(said()).toEqual(['APP-2 0', 'APP-1 0', 'APP-1 1', 'APP-1 2', 'APP-1 3', 'APP-1 4']);
});

test('a consumer that throws is retried, across a restart too', async () => {
  const { site, act, said } = await startProbe();
  await act('push', { body: { throws: 2 } });
  expect(await site.settle(0)).toEqual({ pending: 1 });
  site.restart();
  expect(await site.settle()).toEqual({ pending: 0 });
  expect(said()).toEqual(['job 0', 'job 1', 'job 2']);
});

test('settling moves the clock to a delayed event, and only if there is one', async () => {
  const { site, act, said } = await startProbe();
  const minutesAhead = () => Math.ceil((site.now() - Date.now()) / 60_000 - 0.01) + 0;
  await site.settle();
  expect(minutesAhead()).toBe(0);
  await act('push', { body: {}, delayInSeconds: 600 });
  await site.settle();
  expect(said()).toEqual(['job 0']);
  expect(minutesAhead()).toBe(10);
});

test('settling ends although a job always queues itself again', async () => {
  const { site, act, said } = await startProbe();
  await act('push', { body: { again: 900 } });
  expect(await site.settle()).toEqual({ pending: 1 });
  expect(said().filter((line) => line === 'hourly')).toHaveLength(1);
});

test('a chain of pushes is cut at 1,000, and a minute takes 500 events', async () => {
  const { site, act } = await startProbe();
  await act('push', { body: { again: 1 } });
  await site.settle(1_100);
  expect(site.violations()[0]).toMatch(/1000 pushes/);
  await site.clock(60);
  const fifty = Array.from({ length: 50 }, () => ({ body: {} }));
  for (let push = 0; push < 10; push++) expect((await act('push', fifty)).refused).toBeUndefined();
  expect((await act('push', fifty)).refused).toMatch(/rate|too many/i);
});

test('a concurrency key holds a doubled event back while the first runs', async () => {
  const { site, act, said } = await startProbe();
  const { interceptor, reached, open } = gate();
  site.intercept(doubleQueueEvents);
  site.intercept(when({ kind: 'sql' }, interceptor));
  await act('push', { body: { action: 'sqlInTurn', args: [1] }, concurrency: { key: 'one', limit: 1 } });
  const settled = site.settle();
  await reached;
  expect(said()).toEqual(['job 0']);
  open();
  await settled;
  expect(said()).toEqual(['job 0', '{}', 'job 0', '{}']);
});

test("moving the clock moves the app's Date and runs a due schedule once", async () => {
  const { site, act, said } = await startProbe();
  await site.clock(1_800);
  expect(said()).toEqual([]);
  await site.clock(5 * 3_600);
  expect(said()).toEqual(['hourly']);
  for (const time of (await act('now')).value) expect(time - Date.now()).toBeGreaterThan(5 * 3_600_000);
});

test('background work has no user to act as', async () => {
  const { site, act, said } = await startProbe();
  await act('push', { body: { action: 'jira', args: ['/rest/api/3/field'] } });
  await site.settle();
  expect(said()[1]).toContain('AUTH_TYPE_UNAVAILABLE');
});
