import type { TestSite } from '../support/test-site';
import { plainReadMs } from './baselines';
import { heapMb, visit } from './browser';
import { medians, metered, sqlOf } from './measure';
import { as } from './options';
import { count, type Report } from './report';
import { KINDS, type Stage } from './stage';

async function openings(stage: Stage, lens) {
  const [site, browser, url] = [await stage.site(), await stage.browser(), await stage.urlOf(lens)];
  const once = {};
  const open = (cold: boolean) => async (n: number) => {
    if (cold) await site.call(as, 'recheckAccess');
    return metered(site, async () => {
      const { page, firstMs, allMs, scriptKb } = await visit(browser, url);
      // Loading every field takes most of this part's time, so only one open goes that far.
      if (!cold && n === 0)
        Object.assign(once, { allMs: await allMs(), scriptKb: await scriptKb(), heapMb: await heapMb(page) });
      await page.close();
      await stage.quiet();
      return { firstMs };
    });
  };
  // Each set of runs has a minute's allowance of SQL time to itself, as opens by different people would be spread out.
  const cold = await medians(open(true), 3);
  await site.clock(60);
  return { ...lens, cold, cached: { ...(await medians(open(false))), ...once } };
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
    2.5,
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

  // The two take turns, so that a slow spell of the machine falls on both.
  const { sharedMs, aloneMs } = await sqlOf(site, () => site.rows(as, large.lensId));
  const sql = await medians(
    async () => ({ ms: await aloneMs(), plainMs: await plainReadMs(site, large) }),
    3,
  );
  report.atMost(
    `${named('SQL time to open', large)}, against one plain read`,
    sql.ms / sql.plainMs,
    1,
    '×',
    `${count(sql.ms)} ms against ${count(sql.plainMs)} ms; ${count(sharedMs)} ms beside the functions`,
  );
  report.atMost(named('Browser heap', large), large.cached.heapMb, 300, ' MB');
}

function listOpenings(report: Report, opened) {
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
}

export async function judgeOpenings(report: Report, stage: Stage) {
  const [site, browser, baselines] = [await stage.site(), await stage.browser(), await stage.baselines()];
  // Once is enough, as nearly all of its time is assumed latency.
  const plain = await metered(baselines.site, async () => {
    const { page, firstMs } = await visit(browser, `${baselines.url}?as=${as}`, { framed: false });
    await page.close();
    return { firstMs };
  });
  const opened = [];
  for (const kind of KINDS) {
    for (const size of [500, 5_000, undefined]) {
      const lens = await stage.lens(kind, size);
      opened.push(await stage.withLatency(() => openings(stage, lens)));
    }
    await judgeOpening(report, site, opened.slice(-3), plain);
  }
  report.atMost('First-load JavaScript, gzipped', opened[0].cached.scriptKb, 500, ' KB');
  listOpenings(report, opened);
}
