import { pause } from '../../src/contract/time';
import { LensLoader } from '../../static/client/lens-loader';
import type { TestSite } from '../support/test-site';
import { billed } from './measure';
import { as } from './options';
import type { Report } from './report';
import type { Stage } from './stage';

const USERS = 1_000;
const WORKING_DAYS = 22;
const WORKING_HOURS = 8;
const GB = 2 ** 30;
const HOUR_MS = 3_600_000;

/** Assumed use: how often each action happens on a working day, or on every day. */
const USE = {
  'Cold open': { times: 3 * USERS },
  'Cached open': { times: 5 * USERS },
  'Update of an open lens': { times: 50 * USERS },
  Move: { times: 5 * USERS },
  'Edit a cell': { times: 3 * USERS },
  'One changed issue': { times: 5 * USERS },
  'Daily run': { times: 20, always: true },
  'An hour of schedules': { times: 24, always: true },
};

/** Forge's prices of 2026 in dollars, before its free allowance. A function has 512 MB. */
const dollars = (meters) =>
  (meters.functionMs / 1_000) * 0.5 * 0.000025 +
  (meters.sqlMs / HOUR_MS) * 0.143 +
  (meters.sqlStatements / 1e6) * 1.929 +
  (meters.kvsReadBytes / GB) * 0.055 +
  (meters.kvsWriteBytes / GB) * 1.09;

/** Meters each action once, on a generated and a hand-placed lens that both hold `issue`. */
async function meterActions(site: TestSite, { lensId }, placed, issue) {
  const rest = async () => {
    await site.settle();
    await site.clock(300);
    await site.settle();
  };
  const meter = async (act: () => Promise<unknown>) => {
    await rest();
    return billed(site, act);
  };
  const newPage = () =>
    new LensLoader((name, payload) => site.call(as, name, payload), lensId, { follows: true, wait: pause });
  const loader = newPage();
  const [folder] = (await site.rows(as, placed.lensId)).rows;
  await site.call(as, 'recheckAccess');
  const cold = await meter(() => loader.load());
  const cached = await billed(site, () => newPage().load());
  const edits = [{ issueId: issue.id, value: 'Edited' }];
  const edit = await billed(site, () => site.call(as, 'editIssues', { lensId, field: 'summary', edits }));
  return {
    'Cold open': cold,
    'Cached open': cached,
    'Update of an open lens': await billed(site, () => loader.catchUp()),
    Move: await billed(site, () => site.call(as, 'moveRows', { lensId: placed.lensId, rowIds: [folder.id] })),
    'Edit a cell': edit,
    'One changed issue': await meter(async () => {
      site.change({ issues: [{ id: issue.id, summary: 'Changed again' }] });
      await rest();
    }),
    'Daily run': await meter(() => site.call(as, 'refreshLens', { lensId }).then(() => site.settle())),
    'An hour of schedules': await (async () => {
      const hour = async () => {
        for (let n = 0; n < 12; n++) await rest();
      };
      // The first hour still finds the changes above.
      await hour();
      return billed(site, hour);
    })(),
  };
}

function listCosts(report: Report, actions) {
  const lines = Object.entries(USE).map(([action, { times, always }]) => {
    const meters = actions[action];
    const { jiraPoints, functionMs, sqlStatements, sqlMs, kvsReadBytes, kvsWriteBytes } = meters;
    const pointsAnHour = (jiraPoints * times) / (always ? 24 : WORKING_HOURS);
    const month = dollars(meters) * times * (always ? 30 : WORKING_DAYS);
    const each = [jiraPoints, functionMs, sqlStatements, sqlMs, kvsReadBytes / 1_024, kvsWriteBytes / 1_024];
    return [action, ...each, times, pointsAnHour, month];
  });
  const sum = (at: number) => lines.reduce((total, line) => total + line.at(at), 0);
  report.atMost('The 1,000-user site: points a working hour', sum(-2), 20_000, '');
  report.atMost('The 1,000-user site: dollars a month', sum(-1), 40, '');
  report.section(
    'A site of 1,000 daily users',
    [
      'Action',
      'Points',
      'Function ms',
      'SQL statements',
      'SQL ms',
      'KVS KB read',
      'KVS KB written',
      'Times a day',
      'Points a working hour',
      '$ a month',
    ],
    [...lines, ['**Total**', ...Array(7).fill(''), sum(-2), sum(-1)]],
  );
}

export async function judgeCosts(report: Report, stage: Stage) {
  const [site, { issues }] = [await stage.site(), await stage.data()];
  const [generated, placed] = [await stage.lens('generated', 5_000), await stage.lens('hand-placed', 5_000)];
  await stage.keepOnly([generated, placed]);
  listCosts(report, await stage.withLatency(() => meterActions(site, generated, placed, issues[0])));
}
