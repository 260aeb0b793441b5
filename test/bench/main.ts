import { cpus, totalmem } from 'node:os';
import { readSiteFile } from '../../sandbox/jira/site-file';
import { loadAssets } from '../../sandbox/server/assets';
import { frameData } from '../../sandbox/server/frame-page';
import { serve } from '../../sandbox/server/server';
import { MAX_ROWS } from '../../src/contract/limits';
import { TestSite } from '../support/test-site';
import { startBaselines } from './baselines';
import { launch, visit } from './browser';
import { judgeChanges } from './changes';
import { listCosts, meterActions } from './costs';
import { arrangeAndEdit, interact, openBareGrid, sortGroupAndFilter } from './interactions';
import { BUILDERS, generatedSite } from './lenses';
import { medians, metered } from './measure';
import { judgeMemory } from './memory';
import { judgeOpening, listOpenings, openings } from './openings';
import { as, siteFile } from './options';
import { count, Report } from './report';

const progress = (text: string) => console.error(`${Math.round(process.uptime())} s: ${text}`);

async function main() {
  const file = siteFile ? readSiteFile(siteFile) : generatedSite(MAX_ROWS);
  const issues = file.issues.toSorted((a, b) => Number(a.id) - Number(b.id)).slice(0, MAX_ROWS);
  const sizes = [500, 5_000, issues.length];
  const [site, assets, browser] = [
    await TestSite.start({ site: file, skipWaits: false, allowViolations: true }),
    await loadAssets(),
    await launch(),
  ];
  const server = await serve(() => site.host, assets, 0);
  const urlOf = ({ lensId }) =>
    `${server.url}${frameData(site.host).modules[0].path}/lens/${lensId}?as=${as}`;
  const withLatency = async (act) => {
    site.host.clock.latency = true;
    return act().finally(() => (site.host.clock.latency = false));
  };
  const report = new Report();

  const baselines = await startBaselines(file, issues.slice(0, sizes[1]));
  const plain = await medians(() =>
    metered(baselines.site, async () => {
      const { page, firstMs } = await visit(browser, `${baselines.url}?as=${as}`, { framed: false });
      await page.close();
      return { firstMs };
    }),
  );

  const opened = [];
  const largest = {};
  for (const [kind, build] of Object.entries(BUILDERS)) {
    const ofKind = [];
    for (const size of sizes) {
      progress(`${kind}, ${size} rows`);
      const lensId = await build(site, as, issues.slice(0, size));
      await site.clock(60);
      const lens = { kind, lensId, rows: (await site.rows(as, lensId)).rows.length };
      ofKind.push(await withLatency(() => openings({ site, browser, urlOf }, lens)));
    }
    await judgeOpening(report, site, ofKind, plain);
    opened.push(...ofKind);
    largest[kind] = ofKind[2];
  }

  progress('interactions');
  const bare = await openBareGrid(browser, baselines.url, issues);
  for (const [lens, act, times] of [
    [largest['hand-placed'], arrangeAndEdit, 1],
    [largest.generated, sortGroupAndFilter, 3],
  ]) {
    const { swapMs, ...reactions } = await withLatency(() => interact(browser, urlOf(lens), act, bare));
    for (const [name, ms] of Object.entries(reactions))
      report.within(`${name}, ${count(lens.rows)} ${lens.kind}, against the bare grid`, ms, times, swapMs);
  }
  await bare.close();

  progress('changes and memory');
  await site.call(as, 'recheckAccess');
  await site.clock(300);
  await site.settle();
  await judgeChanges(report, site, largest['hand-placed'], largest.generated, issues.at(-1));
  await judgeMemory(report, site, Object.values(largest));
  progress('costs');
  const [generated, placed] = [opened[1], opened[4]];
  for (const { lensId } of opened.filter((lens) => lens !== generated && lens !== placed))
    await site.call(as, 'deleteLens', { lensId });
  const actions = await withLatency(() => meterActions(site, generated, placed, issues[0]));
  report.atMost('First-load JavaScript, gzipped', opened[0].cached.scriptKb, 500, ' KB');
  report.atMost(
    'Platform limits broken',
    site.meters().limitViolations,
    0,
    '',
    [...new Set(site.violations())].join(' '),
  );

  listCosts(report, actions);
  listOpenings(report, opened);
  const engine = process.env.LENS_SQL_URL ? 'a MariaDB server' : 'embedded MariaDB';
  const machine = `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(
    `${machine}; Node ${process.versions.node}; Chromium ${browser.version()}; ${engine}.\n\n${report}`,
  );
  await browser.close();
  await Promise.all([site.close(), baselines.site.close()]);
}

main().then(
  () => process.exit(0),
  (error) => (console.error(error), process.exit(1)),
);
