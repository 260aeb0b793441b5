import { expect, it } from 'vitest';
import { idFor } from '../../../sandbox/jira/site/site';
import { issue } from '../../support/small-site';
import { sharedLens } from './sites';

const sla = (rest: object) => ({ id: '1', name: 'Time to resolution', completedCycles: [], ...rest });
const running = (breached: boolean, millis: number) =>
  sla({ ongoingCycle: { breached, remainingTime: { millis } } });
const CASES: [type: string, value: unknown, shown: string][] = [
  ['sla', running(false, 9_000_000), '2h 30m left'],
  ['sla', running(true, -3_600_000), 'Breached by 1h'],
  ['sla', sla({ completedCycles: [{ breached: true }, { breached: false }] }), 'Met'],
  ['sla', sla({}), ''],
  ['requestType', { requestType: { id: '4', name: 'Get IT help' } }, 'Get IT help'],
  ['satisfaction', { rating: 4 }, '4'],
  ['approvals', [{ id: '1', name: 'Board', finalDecision: 'declined' }], 'Board: declined'],
  ['interval', '{"start":"2026-01-01","end":"2026-03-31"}', '2026-01-01 – 2026-03-31'],
  ['interval', '{"start":"2026-01-01","end":"2026-01-01"}', '2026-01-01'],
  [
    'timeInStatus',
    `${idFor('status', 'Open')}_*:*_1_*:*_93600000_*|*_9_*:*_2_*:*_5000`,
    'Open: 1d 2h, Former status: 5s',
  ],
  [
    'paragraph',
    'See [https://example.com/a|smart-link] by {date:2026-01-05}',
    'See https://example.com/a by 2026-01-05',
  ],
];
const ids = CASES.map((_, at) => `customfield_${20_000 + at}`);
const ASSETS = 'customfield_21000';
const file = {
  fields: [
    ...CASES.map(([type], at) => ({ id: ids[at], name: `Field ${at}`, type })),
    { id: ASSETS, name: 'Laptops', type: 'assets' },
  ],
  issues: [issue('APP-1', { custom: Object.fromEntries(CASES.map(([, value], at) => [ids[at], value])) })],
};
const SHOWN = [[...CASES.map(([, , shown]) => shown), '']];

it("shows the values of Atlassian's other products as a person reads them", async () => {
  const { cells } = await sharedLens(file);
  expect(await cells([...ids, 'workratio'])).toEqual(SHOWN);
});

it('does not offer or describe a field that it cannot show', async () => {
  const { site, call } = await sharedLens(file);
  const answers = [await site.call('ann', 'listFields', {}), await call('openLens', { fields: [ASSETS] })];
  expect(JSON.stringify(answers)).not.toContain('Laptops');
});

it('corrects the values that an earlier release cached', async () => {
  const { site, cells } = await sharedLens(file);
  const old = { summary: 'Old', workratio: -1, ...Object.fromEntries(ids.map((id) => [id, 'wrong'])) };
  await site.sql(`UPDATE issues SET fields = '${JSON.stringify(old)}'`);
  expect(await cells([...ids, 'workratio'])).toEqual(SHOWN);
});
