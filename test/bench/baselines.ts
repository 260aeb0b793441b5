import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../sandbox/root';
import { APP_PATH, loadAssets } from '../../sandbox/server/assets';
import { frameData } from '../../sandbox/server/frame-page';
import { serve } from '../../sandbox/server/server';
import { TestSite } from '../support/test-site';

export const flatRow = ({ key, summary, status, priority, assignee }) => ({
  key,
  summary,
  status,
  priority,
  assignee,
});

/** Hosts the plain design, holding `issues`, and the bare grid's page at `url`, and in the sandbox's frame at `framedUrl`. */
export async function startBaselines(file, issues) {
  const site = await TestSite.start({
    app: join(root, 'test/bench/plain'),
    site: file,
    latency: true,
    skipWaits: false,
  });
  await site.sql('CREATE TABLE issues (id BIGINT PRIMARY KEY, issue_key VARCHAR(255), fields TEXT)');
  await site.sql('CREATE TABLE lens_rows (id INT PRIMARY KEY, parent_id INT, issue_id BIGINT)');
  const text = (value) => `CONVERT(X'${Buffer.from(value).toString('hex')}' USING utf8mb4)`;
  await site.sql(
    `INSERT INTO issues VALUES ${issues.map((one) => `(${one.id}, '${one.key}', ${text(JSON.stringify(flatRow(one)))})`)}`,
  );
  await site.sql(`INSERT INTO lens_rows VALUES ${issues.map(({ id }, at) => `(${at}, NULL, ${id})`)}`);

  const entryPoints = [join(root, 'test/bench/bare-grid.ts')];
  const [script] = (await build({ entryPoints, bundle: true, minify: true, write: false })).outputFiles;
  const html = '<main style="height: 700px"></main><script src="/bare.js"></script>';
  const assets = new Map([
    ...(await loadAssets()),
    ['/bare.html', { type: 'text/html', body: html }],
    [
      `${APP_PATH}index.html`,
      { type: 'text/html', body: `<script src="/sandbox/page/bridge.js"></script>${html}` },
    ],
    ['/bare.js', { type: 'text/javascript', body: script.text }],
  ]);
  const server = await serve(() => site.host, assets, 0);
  return {
    site,
    url: `${server.url}/bare.html`,
    framedUrl: server.url + frameData(site.host).modules[0].path,
  };
}

/** The engine's time for one plain read of a lens's rows joined to their issues. */
export async function plainReadMs(site: TestSite, { lensId, kind }) {
  const { engine, database } = site.host.storage;
  const rows =
    kind === 'generated'
      ? 'r.issue_id FROM generated_issues'
      : 'r.id, r.parent_id, r.order_key, r.detail FROM lens_rows';
  const outcome = await engine.run(
    database,
    `SELECT i.issue_key, i.fields, ${rows} r LEFT JOIN issues i ON i.id = r.issue_id WHERE r.lens_id = '${lensId}'`,
  );
  if ('errno' in outcome) throw new Error(outcome.sqlMessage);
  return outcome.ms;
}
