import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { readSiteFile } from '../../sandbox/jira/site-file';
import { loadAssets } from '../../sandbox/server/assets';
import { frameData } from '../../sandbox/server/frame-page';
import { serve } from '../../sandbox/server/server';
import { MAX_ROWS } from '../../src/contract/limits';
import { record, textOf, when } from '../support/interceptors';
import { TestSite } from '../support/test-site';
import { plainReadMs, startBaselines } from './baselines';
import { heapMb, launch, visit } from './browser';
import { bareSwapMs, INTERACTIONS, interact } from './interactions';
import { BUILDERS, generatedSite } from './lenses';
import { billed, medians, metered } from './measure';
import { idleFunctionMb, peakGrowthMb } from './memory';
import { Report } from './report';

const { values: options } = parseArgs({
  options: { site: { type: 'string' }, as: { type: 'string', default: 'lead' } },
});
const { as } = options;
const count = (rows: number) => rows.toLocaleString('en');
const progress = (text: string) => console.error(`${Math.round(process.uptime())} s: ${text}`);

async function openings({ site, browser, urlOf }, lens) {
  const open = (cold: boolean) => async () => {
    if (cold) await site.call(as, 'recheckAccess');
    return metered(site, async () => {
      const { page, firstMs, allMs, scriptKb } = await visit(browser, urlOf(lens));
      const result = {
        firstMs,
        allMs: await allMs(),
        scriptKb: await scriptKb(),
        heapMb: await heapMb(page),
      };
      await page.close();
      return result;
    });
  };
  // Each set of runs has a minute's allowance of SQL time to itself, as opens by different people would be spread out.
  const cold = await medians(open(true));
  await site.clock(60);
  return { ...lens, cold, cached: await medians(open(false)) };
}

async function judgeOpening(report: Report, site: TestSite, [small, middle, large], plain) {
  const named = (what: string, lens) => `${what}, ${count(lens.rows)} ${lens.kind}`;
  report.within(
    `${named('First rows, cached', middle)}, against ${count(small.rows)}`,
    middle.cached.firstMs,
    1.5,
    small.cached.firstMs,
  );
  report.within(
    `${named('First rows, cached', large)}, against ${count(small.rows)}`,
    large.cached.firstMs,
    3,
    small.cached.firstMs,
  );
  report.within(
    `${named('First rows, cold', middle)}, against the plain design`,
    middle.cold.firstMs,
    1 / 3,
    plain.firstMs,
  );
  report.atMost(named('Jira points, cached', large), large.cached.jiraPoints, 0, '');
  const points = `${middle.cold.jiraPoints} against ${count(plain.jiraPoints)}`;
  report.atMost(
    `${named('Jira points, cold', middle)}, against the plain design`,
    (100 * middle.cold.jiraPoints) / plain.jiraPoints,
    3,
    '%',
    points,
  );
  report.within(
    `${named('All rows', large)}, against ${count(middle.rows)}`,
    large.cached.allMs,
    12,
    middle.cached.allMs,
  );

  // Without the browser, which on a small machine takes the engine's core and so inflates its time.
  const sql = await medians(() => metered(site, async () => void (await site.rows(as, large.lensId))));
  const read = await medians(async () => ({ ms: await plainReadMs(site, large) }));
  report.within(`${named('SQL time to open', large)}, against one plain read`, sql.sqlMs, 1.5, read.ms);
  report.atMost(named('Browser heap', large), large.cached.heapMb, 300, ' MB');
}

async function judgeChanges(report: Report, site: TestSite, placed, generated, issue) {
  const folders = (await site.rows(as, placed.lensId)).rows.filter(({ kind }) => kind === 'folder');
  const calls = [];
  const stop = site.intercept(when({ kind: 'sql' }, record(calls)));
  const move = await billed(site, () =>
    site.call(as, 'moveRows', {
      lensId: placed.lensId,
      rowIds: [folders.at(-1).id],
      parentId: folders.at(-2).id,
    }),
  );
  stop();
  const written = calls
    .filter((call) => textOf(call).startsWith('INSERT INTO lens_rows'))
    .flatMap((call) => textOf(call).match(/\(\?/g));
  report.atMost('Move a subtree: tree rows written', written.length, 1, '');
  report.atMost(`Move a subtree: SQL statements, ${count(placed.rows)} rows`, move.sqlStatements, 15, '');

  const change = await billed(site, async () => {
    site.change({ issues: [{ id: issue.id, summary: 'Changed in Jira' }] });
    await site.settle();
    await site.clock(300);
    await site.settle();
  });
  if (!(await site.rows(as, generated.lensId)).rows.some(({ title }) => title === 'Changed in Jira'))
    throw new Error('The change did not arrive.');
  report.atMost(
    `One changed issue reaches ${count(generated.rows)} rows`,
    change.jiraPoints,
    20,
    ' points',
    'with both rechecks',
  );
  return { move, change };
}

async function judgeMemory(report: Report, site: TestSite, lenses) {
  const peaks = [];
  for (const { lensId } of lenses) {
    await site.call(as, 'recheckAccess');
    peaks.push(await peakGrowthMb(site, 2, () => site.call(as, 'openLens', { lensId })));
  }
  peaks.push(
    await peakGrowthMb(site, 40, () =>
      site.call(as, 'refreshLens', { lensId: lenses[0].lensId }).then(() => site.settle()),
    ),
  );
  const [idle, growth] = [await idleFunctionMb(), Math.max(...peaks)];
  report.atMost(
    'Function memory: a cold open, or a full run',
    idle + growth,
    256,
    ' MB',
    `${Math.round(idle)} MB idle, ${Math.round(growth)} MB more alive`,
  );
}

async function main() {
  const file = options.site ? readSiteFile(options.site) : generatedSite(MAX_ROWS);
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
  const swapMs = await bareSwapMs(browser, baselines.url, issues);
  const reactions = await withLatency(() => interact(browser, urlOf(largest['hand-placed'])));
  for (const [name, times] of Object.entries(INTERACTIONS)) {
    report.within(
      `${name}, ${count(issues.length)} rows, against the bare grid's swap`,
      reactions[name],
      times,
      swapMs,
    );
  }

  progress('changes and memory');
  await site.call(as, 'recheckAccess');
  await site.clock(300);
  await site.settle();
  const costs = await withLatency(async () => {
    const { lensId } = opened[1];
    await site.call(as, 'recheckAccess');
    const open = () => billed(site, () => site.rows(as, lensId));
    const opens = { [`Cold open, ${count(opened[1].rows)} rows`]: await open(), 'Cached open': await open() };
    const edit = await billed(site, () =>
      site.call(as, 'editIssues', {
        lensId,
        field: 'summary',
        edits: [{ issueId: issues[0].id, value: 'Edited' }],
      }),
    );
    await site.settle();
    await site.clock(300);
    await site.settle();
    const run = await billed(site, () => site.call(as, 'refreshLens', { lensId }).then(() => site.settle()));
    await site.clock(300);
    await site.settle();
    const { move, change } = await judgeChanges(
      report,
      site,
      largest['hand-placed'],
      largest.generated,
      issues.at(-1),
    );
    return {
      ...opens,
      'Edit a cell': edit,
      'Full run': run,
      [`Move, ${count(issues.length)} rows`]: move,
      'One changed issue': change,
    };
  });
  await judgeMemory(report, site, Object.values(largest));
  report.atMost('First-load JavaScript, gzipped', opened[0].cached.scriptKb, 500, ' KB');
  report.atMost(
    'Platform limits broken',
    site.meters().limitViolations,
    0,
    '',
    [...new Set(site.violations())].join(' '),
  );

  const METERS = [
    'jiraPoints',
    'invocations',
    'functionMs',
    'sqlStatements',
    'sqlMs',
    'kvsReadBytes',
    'kvsWriteBytes',
  ];
  report.section(
    'Meters',
    [
      'Action',
      'Jira points',
      'Invocations',
      'Function ms',
      'SQL statements',
      'SQL ms',
      'KVS bytes read',
      'KVS bytes written',
    ],
    Object.entries(costs).map(([action, meters]) => [action, ...METERS.map((name) => meters[name])]),
  );
  report.section(
    'Opening a lens',
    [
      'Lens',
      'Rows',
      'First rows, cached (ms)',
      'First rows, cold (ms)',
      'All rows, cached (ms)',
      'Jira points, cold',
    ],
    opened.map(({ kind, rows, cached, cold }) => [
      kind,
      rows,
      cached.firstMs,
      cold.firstMs,
      cached.allMs,
      cold.jiraPoints,
    ]),
  );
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
