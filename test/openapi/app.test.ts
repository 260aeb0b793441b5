import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scopesOf } from '../../sandbox/host/manifest';
import { root } from '../../sandbox/root';
import { startSite } from '../support/site';
import { tour } from './app-tour';
import { disagreements, type Exchange } from './disagreements';

/** The paths in the source's `route` templates, each value as a star. */
function pathsInSource() {
  const folder = join(root, 'src/jira');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.ts'),
  );
  const source = files.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n');
  return [...source.matchAll(/route`(\/rest\/[^`]*)`/g)].map(([, path = '']) =>
    path.replace(/\$\{[^}]*\}/g, '*').replace(/\?.*/s, ''),
  );
}

test('every Jira call of the app is as described, within the scopes of its manifest', async () => {
  const site = await startSite({ install: false });
  const exchanges: Exchange[] = [];
  site.intercept(async ({ kind, method, path, body, as }, next) => {
    const reply = await next();
    const scopes = scopesOf(site.host.manifest, as.accountId !== undefined);
    if (kind === 'jira' && path.startsWith('/rest/')) exchanges.push({ method, path, body, scopes, reply });
    return reply;
  });
  await site.install();
  await tour(site);

  expect([...new Set(exchanges.flatMap(disagreements))]).toEqual([]);
  const answered = exchanges.filter(({ reply }) => reply.status < 300);
  const paths = pathsInSource();
  const missed = paths.filter((path) => {
    const pattern = new RegExp(`^${path.replaceAll('*', '[^/?]+')}(\\?|$)`);
    return !answered.some((exchange) => pattern.test(exchange.path));
  });
  expect(paths).not.toEqual([]);
  expect(missed, 'Add a step to app-tour.ts for each of these calls').toEqual([]);
});
