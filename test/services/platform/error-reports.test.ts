import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { textOf, when } from '../../support/interceptors';
import { startSite } from '../../support/site';
import { buildLens, issue, smallSite } from '../../support/small-site';

async function receiver(behaviour: 'answers' | 'fails' | 'hangs') {
  const received: string[] = [];
  const server = createServer(async (request, response) => {
    received.push(JSON.stringify([request.url, request.headers]) + '\n' + (await request.toArray()).join(''));
    if (behaviour !== 'hangs') response.writeHead(behaviour === 'fails' ? 503 : 200).end('{}');
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return { received, dsn: `http://key@127.0.0.1:${(server.address() as AddressInfo).port}/1` };
}

/** A site full of marked data, whose database refuses a statement and echoes it, as Forge's does. */
async function failing(variables) {
  const users = [{ id: 'marked-account', name: 'Marked Person', groups: ['g-staff'] }];
  const issues = [issue('APP-1', { summary: 'Marked summary', reporter: 'marked-account' })];
  const site = await startSite({ site: smallSite({ users, issues }), variables });
  const lens = await buildLens(site, 'marked-account', '', 'Marked lens');
  const echo = (call) => {
    const message = `Marked\n    at marked (marked.js:1:1)\n${textOf(call)} ${JSON.stringify(call.body)}`;
    return {
      status: 400,
      body: { code: 'SQL_EXECUTION_ERROR', message, debug: { errno: 1064, sqlMessage: message } },
    };
  };
  site.intercept(when({ kind: 'sql', text: /INSERT INTO (issues|lens_changes)/ }, echo));
  return { site, ...lens };
}

it('sends and logs an error’s type, code, frames and resolver, and nothing of the site or of earlier calls', async () => {
  const { received, dsn } = await receiver('answers');
  const { site, lensId, invoke } = await failing({ SENTRY_DSN: dsn });
  const answer = await invoke('addIssues', { keys: ['APP-1'] });
  await invoke('addGenerator', { config: { type: 'jql', jql: 'summary ~ marked' } });
  await invoke('addFolder', { name: '' });
  expect(answer).toMatchObject({ code: 'INTERNAL' });

  const events = received.map((text) => JSON.parse(text.split('\n').at(-1)));
  expect(events.map(({ tags }) => tags)).toEqual(
    ['addIssues', 'addGenerator'].map((where) => ({ where, code: 'SQL_EXECUTION_ERROR:1064' })),
  );
  expect(Object.keys(events[1]).sort()).toEqual([
    'event_id',
    'exception',
    'level',
    'platform',
    'sdk',
    'tags',
    'timestamp',
  ]);
  expect(events[0].exception.values[0].stacktrace.frames.map((frame) => frame.function)).toContain(
    'writeIssues',
  );
  expect(site.logs).toHaveLength(2);
  const everything = JSON.stringify([received, site.logs, answer]);
  for (const secret of [/marked/i, /APP-1/, /INSERT INTO/, lensId, site.host.id, process.cwd()])
    expect(everything).not.toMatch(secret);
});

it.each(['fails', 'hangs', 'is not set', 'has a malformed address'] as const)(
  'answers as usual when Sentry %s',
  async (state) => {
    const dsn =
      state === 'fails' || state === 'hangs'
        ? (await receiver(state)).dsn
        : state === 'is not set'
          ? ''
          : 'nonsense';
    const { invoke } = await failing({ SENTRY_DSN: dsn });
    expect(await invoke('addFolder', { name: 'A' })).toMatchObject({ code: 'INTERNAL' });
    expect(await invoke('openLens')).toHaveProperty('data');
  },
);
