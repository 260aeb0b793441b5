import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from '@playwright/test';
import { root } from '../../sandbox/root';
import { probeOptions } from './probe/options';

const COMMAND = [join(root, 'bin/lens.mjs'), '--port', '0'];
let running: ChildProcess | undefined;

async function start(args: string[]) {
  const sandbox = (running = spawn(process.execPath, [...COMMAND, ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  }));
  for await (const line of createInterface(sandbox.stdout)) {
    const url = /^Lens is ready at (http:\/\/127\.0\.0\.1:\d+)$/.exec(line)?.[1];
    if (!url) continue;
    return async (route: string, body: unknown = {}, headers = {}) => {
      const response = await fetch(`${url}/sandbox/${route}`, {
        method: 'POST',
        headers,
        body: JSON.stringify(body),
      });
      return { status: response.status, ...(await response.json()) };
    };
  }
  throw new Error('The sandbox ended before it was ready.');
}

async function stop(signal: NodeJS.Signals) {
  const sandbox = running;
  running = undefined;
  return sandbox?.kill(signal) ? (await once(sandbox, 'exit'))[0] : undefined;
}

const failureOf = (...args: string[]) =>
  spawnSync(process.execPath, [...COMMAND, ...args], { encoding: 'utf8' }).stderr;

test.afterEach(() => stop('SIGKILL'));

test('the command serves the control routes and keeps its state through a stop and a kill', async () => {
  const folder = test.info().outputPath();
  const [file, data] = [join(folder, 'site.json'), join(folder, 'data')];
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, JSON.stringify(probeOptions.site));
  let post = await start(['--site', file, '--data', data]);
  const call = async (name: string, payload: object) =>
    (await post('invoke', { as: 'ann', name, payload })).data;

  expect(await post('meters', {}, { origin: 'https://elsewhere.invalid' })).toMatchObject({ status: 403 });
  expect(await post('clock', { advanceSeconds: -1 })).toMatchObject({ status: 400, code: 'INVALID' });
  expect(await post('rows', { as: 'ann', lensId: 'none' })).toMatchObject({ code: 'NOT_FOUND' });
  expect(failureOf('--data', data)).toContain('is using');

  const { id: lensId } = await call('createLens', { name: 'Kept' });
  await post('site', { issues: [{ id: '2', key: 'APP-2', type: 'Story', summary: 'New', status: 'Open' }] });
  await post('clock', { advanceSeconds: 86_400 });
  expect(await stop('SIGTERM')).toBe(0);

  post = await start(['--data', data]);
  await call('addIssues', { lensId, keys: ['APP-2'] });
  await stop('SIGKILL');

  post = await start(['--site', file, '--data', data]);
  expect((await post('rows', { as: 'ann', lensId })).rows).toMatchObject([
    { key: 'APP-2', title: 'New', depth: 0 },
  ]);
  expect(Date.parse((await post('clock', { advanceSeconds: 0 })).now) - Date.now()).toBeGreaterThan(
    80_000_000,
  );
});

test('a bad option is named', () => {
  expect(failureOf('--site', 'missing.json')).toContain('There is no site file at');
  expect(failureOf('--port', 'eighty')).toContain('--port takes a number');
});
