import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { hang, killAfter, when } from '../support/interceptors';
import { TestSite } from '../support/test-site';
import { probeOptions } from './probe/options';
import { startProbe } from './probe/start-probe';

async function startReceiver() {
  const receiver = { url: '', requests: 0 };
  const server = createServer((_, response) => response.end(String((receiver.requests += 1))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  receiver.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return receiver;
}

test('a request over 500 KB and an answer over 5 MB are refused', async () => {
  const { site, act } = await startProbe();
  await expect(act('text', 1, 'x'.repeat(513_000))).rejects.toThrow('over 500 KB');
  await expect(act('text', 5_300_000)).rejects.toThrow('over 5 MB');
  expect(site.meters().limitViolations).toBe(2);
});

test('a resolver whose call hangs is stopped after 25 s', async () => {
  const { site, act } = await startProbe();
  expect(await act('sleep', 5_000)).toEqual({});
  site.intercept(hang);
  await expect(act('sql', 'SELECT 1')).rejects.toThrow('more than 25 s');
});

test('a killed invocation makes no further call', async () => {
  const { site, act } = await startProbe();
  site.intercept(when({ kind: 'sql', nth: 2 }, killAfter));
  await expect(act('sqlInTurn', 5)).rejects.toThrow('killed');
  await site.dump();
  expect(site.meters().sqlStatements).toBe(2);
});

test('an invocation inherits no context from the one that set it off', async () => {
  const { site, act } = await startProbe();
  let second;
  site.intercept((_, next) => ((second ??= act('mark')), next()));
  await act('marked', 'first', 'SELECT 1');
  expect(await second).toEqual({ value: 'none' });
});

test('log lines past 100 are dropped, and a site that broke a limit fails its test', async () => {
  const site = await TestSite.start({ ...probeOptions, allowViolations: false, install: false });
  await site.invoke('ann', 'act', { action: 'log', args: [150] });
  expect(site.logs.filter(({ from }) => from === 'app')).toHaveLength(100);
  await expect(site.close()).rejects.toThrow('Platform limits were broken');
});

test('the app sees its Forge variables and nothing else of the environment', async () => {
  const { act } = await startProbe({ variables: { EXTRA: 'yes' } });
  expect((await act('variables')).value).toEqual({ LENS_POINTS_PER_HOUR: '500000', EXTRA: 'yes' });
});

test('Jira answers within the declared scopes only', async () => {
  const { site, act } = await startProbe();
  expect((await act('jira', '/rest/api/3/field')).value).toBe(200);
  expect((await act('jira', '/rest/api/3/myself')).value).toBe(401);
  expect(site.meters()).toMatchObject({ jiraCalls: 2, limitViolations: 1 });
});

test.each(['fetch', 'http'])(
  '%s reaches the stand-in for the analytics host, and no other',
  async (client) => {
    const [declared, other] = [await startReceiver(), await startReceiver()];
    const { act } = await startProbe({
      variables: { SENTRY_DSN: `${declared.url.replace('//', '//key@')}/1` },
    });
    expect((await act(client, declared.url)).value).toBe(200);
    expect((await act(client, other.url)).refused).toMatch('not in the manifest');
    expect([declared.requests, other.requests]).toEqual([1, 0]);
  },
);

test('a realtime message reaches only holders of a valid token with the same claims', async () => {
  const { site, act } = await startProbe();
  const sign = async (lens: string, permission: string) =>
    (await act('sign', 'changes', { lens }, [permission])).value.token;
  const heard: unknown[] = [];
  const listen = (token?: string) =>
    site.host.realtime.subscribe({ name: 'changes', token }, (message) => heard.push([token, message]));
  const [same, different, publisher] = [
    await sign('a', 'subscribe'),
    await sign('b', 'subscribe'),
    await sign('a', 'publish'),
  ];
  for (const token of [same, different, undefined]) listen(token);
  await act('publishGlobal', 'changes', { changed: true }, { token: publisher });
  expect(heard).toEqual([[same, { changed: true }]]);
  expect(() => listen(publisher)).toThrow('MISSING_PERMISSION');
  expect(() => listen(`${same}x`)).toThrow('INVALID_TOKEN');
  await site.clock(3_601);
  expect(() => listen(same)).toThrow('TOKEN_EXPIRED');
});
