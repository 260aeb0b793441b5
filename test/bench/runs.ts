import { setTimeout as sleep } from 'node:timers/promises';
import { runInBackground } from '../../sandbox/host/time-passing';
import type { TestSite } from '../support/test-site';
import { generatedSite } from './lenses';
import { billed, medians, metered } from './measure';
import { as, progress, siteFile } from './options';
import { count, type Report } from './report';
import type { Stage } from './stage';

const [HOUR, INVENTED_ISSUES] = [3_600, 20_000];
const BUDGET = 65_000;

/** The site, and its largest project. */
async function subjectOf(stage: Stage) {
  const file = siteFile ? (await stage.data()).file : generatedSite(INVENTED_ISSUES);
  const sizes = new Map<string, number>();
  for (const [project] of file.issues.map(({ key }) => key.split('-')))
    sizes.set(project, (sizes.get(project) ?? 0) + 1);
  const [[project, size]] = [...sizes].sort(([, a], [, b]) => b - a);
  return { file, project, size };
}

/** As on a live site: with round trips, and with events delivered when they fall due. */
async function inRealTime<Value>(site: TestSite, act: () => Promise<Value>) {
  site.host.clock.latency = true;
  const stop = runInBackground(() => site.host);
  return act().finally(() => (stop(), (site.host.clock.latency = false)));
}

async function msUntil(done: () => boolean | Promise<boolean>, everyMs = 20) {
  const start = performance.now();
  while (!(await done())) {
    if (performance.now() - start > 600_000) throw new Error('A run did not get there in ten minutes.');
    await sleep(everyMs);
  }
  return performance.now() - start;
}

/** From when the generator is saved, on a page that is open. */
async function judgeFill(report: Report, site: TestSite, { project, size }) {
  const { id: lensId } = await site.call(as, 'createLens', { name: 'Filled' });
  await site.call(as, 'addGenerator', { lensId, config: { type: 'children' } });
  await site.settle();
  const isServed = async () =>
    (await site.sql('SELECT 1 FROM lens_runs WHERE requests > served')).length === 0;
  const page = await site.watch(as, lensId);
  const fill = await metered(site, () =>
    inRealTime(site, async () => {
      const config = { type: 'jql', jql: `project = ${project} ORDER BY created` };
      await site.call(as, 'addGenerator', { lensId, config });
      const [firstMs, wholeMs] = await Promise.all([
        msUntil(() => page(1).rows.length > 0),
        msUntil(isServed, 200),
      ]);
      return { firstMs, wholeMs };
    }),
  );
  const name = `Fill a lens of ${count(size)} uncached issues`;
  const detail = `the whole in ${(fill.wholeMs / 1_000).toFixed(1)} s`;
  report.atMost(`${name}: points an issue`, fill.jiraPoints / size, 1.25, '', detail);
  report.atMost(`${name}: first rows`, fill.firstMs, 3_000, ' ms');
  // The open page would go on asking through the day that follows.
  site.restart();
}

async function judgeQuietDay(report: Report, site: TestSite, { size }) {
  const pass = async (seconds: number) => {
    for (let at = 0; at < seconds; at += 300) await site.clock(300).then(() => site.settle());
  };
  await pass(2 * HOUR);
  const { jiraPoints } = await metered(site, () => pass(24 * HOUR));
  const detail = `${count(jiraPoints)} points, with every schedule`;
  report.atMost('A day when nothing changed: points an issue', jiraPoints / size, 0.05, '', detail);
}

async function judgeShare(report: Report, stage: Stage, { file, project }) {
  const site = await stage.startSite(file, {
    skipWaits: true,
    variables: { LENS_POINTS_PER_HOUR: `${BUDGET}` },
  });
  await site.clock(HOUR + 1 - Math.floor((site.now() / 1_000) % HOUR));
  const { id: lensId } = await site.call(as, 'createLens', { name: 'Greedy' });
  const { jiraPoints } = await metered(site, async () => {
    await site.call(as, 'addGenerator', { lensId, config: { type: 'jql', jql: `project = ${project}` } });
    for (let times = 0; times < 10; times++) {
      await site.settle(60);
      await site.invoke(as, 'refreshLens', { lensId });
    }
  });
  report.atMost('One person’s query and ten Refreshes: of the budget', (100 * jiraPoints) / BUDGET, 25, '%');
  await site.close();
}

/** On a lens of 5,000 rows with five viewers. */
async function judgeFollowing(report: Report, stage: Stage) {
  const site = await stage.startSite(generatedSite(5_000));
  const { id: lensId } = await site.call('lead', 'createLens', { name: 'Followed' });
  for (const config of [{ type: 'children' }, { type: 'jql', jql: 'parent is EMPTY ORDER BY key' }])
    await site.call('lead', 'addGenerator', { lensId, config });
  await site.call('lead', 'grantAccess', { lensId, granteeType: 'everyone', granteeId: null, level: 'view' });
  await site.clock(600).then(() => site.settle());
  await site.clock(600).then(() => site.settle());
  let serial = 0;
  const changes = {
    'a field that no query reads': (summary) => ({ key: 'BIG-5000', summary }),
    'a new issue': (summary) => ({
      id: `${900_000 + serial}`,
      key: `BIG-${5_000 + serial}`,
      type: 'Epic',
      status: 'To Do',
      summary,
    }),
  };
  const change = (make) => {
    const summary = `Change ${++serial}`;
    site.change({ issues: [make(summary)] });
    return summary;
  };
  const costs = [];
  site.host.clock.latency = true;
  for (const [what, make] of Object.entries(changes)) {
    const meters = await billed(site, async () => {
      change(make);
      await site.settle();
      await site.clock(300).then(() => site.settle());
    });
    costs.push([what, meters.jiraPoints, meters.sqlStatements, meters.functionMs]);
  }
  report.section(
    'One change, with its rechecks and five minutes of schedules',
    ['Change', 'Points', 'SQL statements', 'Function ms'],
    costs,
  );

  const pages = [];
  for (let n = 0; n < 5; n++) pages.push(await site.watch(`person-${n}`, lensId));
  for (const [what, make] of Object.entries(changes)) {
    const { ms } = await inRealTime(site, () =>
      medians(async () => {
        await sleep(2_000);
        const summary = change(make);
        const shows = (page) => page(20).rows.some(({ title }) => title === summary);
        return { ms: await msUntil(() => pages.every(shows)) };
      }),
    );
    report.atMost(`Five viewers see ${what}`, ms, 2_000, ' ms');
  }
  await site.close();
}

export async function judgeRuns(report: Report, stage: Stage) {
  const subject = await subjectOf(stage);
  const site = await stage.startSite(subject.file);
  await judgeFill(report, site, subject);
  progress('a quiet day');
  await judgeQuietDay(report, site, subject);
  await site.close();
  progress('one person’s share');
  await judgeShare(report, stage, subject);
  progress('following changes');
  await judgeFollowing(report, stage);
}
