import { expect, it } from 'vitest';
import { issue, manyIssues } from '../../support/small-site';
import { LONG_AGO, sharedLens } from './sites';

const RARE = 'customfield_20001';
const rare = (count: number, more = {}, times = LONG_AGO) => ({
  fields: [{ id: RARE, name: 'Customer', type: 'text', ...more }],
  issues: manyIssues(count, (n) => ({ ...times, ...(n % 50 === 0 && { custom: { [RARE]: `Firm ${n}` } }) })),
});
const filled = (cells: string[][]) => cells.flat().filter(Boolean);

it('adds every usual planning column for no points', async () => {
  const { cells, pointsOf, call } = await sharedLens({
    fields: [{ id: 'customfield_20002', name: 'Target end', type: 'targetEnd' }],
    sprints: [{ id: 7, name: 'Sprint 7', state: 'active', start: '2026-01-05', end: '2026-01-19' }],
    projects: [{ id: '100', key: 'APP', releasedVersions: ['1.0'], releaseDates: { '1.0': '2026-02-01' } }],
    issues: [
      issue('APP-1', {
        ...{ status: 'Done', start: '2026-01-05', due: '2026-01-09', points: 3, originalEstimate: 7_200 },
        ...{ sprints: [7], labels: ['a'], components: ['Web'], fixVersions: ['1.0'], versions: ['1.0'] },
        custom: { customfield_20002: '2026-03-01' },
      }),
    ],
  });
  const shown = {
    ...{ customfield_10015: '2026-01-05', duedate: '2026-01-09', customfield_20002: '2026-03-01' },
    ...{
      storypoints: '3',
      customfield_10034: '3',
      customfield_10020: 'Sprint 7',
      labels: 'a',
      components: 'Web',
    },
    ...{ fixVersions: '1.0', versions: '1.0', reporter: 'Ann Demo', resolution: 'Done', project: 'APP' },
  };
  const others =
    'timeoriginalestimate timeestimate timespent customfield_10019 created updated resolutiondate';
  const points = await pointsOf(async () => {
    expect(await cells(Object.keys(shown))).toEqual([Object.values(shown)]);
    expect(filled(await cells(others.split(' ')))).toHaveLength(5);
  });
  expect(points).toBe(0);

  const { page } = await call('openLens', { fields: ['customfield_10020', 'fixVersions'] });
  expect(Object.values(page.refs)).toEqual(
    expect.arrayContaining([
      {
        id: '7',
        name: 'Sprint 7',
        state: 'active',
        start: '2026-01-05T00:00:00.000Z',
        end: '2026-01-19T00:00:00.000Z',
      },
      expect.objectContaining({ name: '1.0', released: true, releaseDate: '2026-02-01' }),
      expect.objectContaining({ name: 'Story', level: 0 }),
    ]),
  );
});

it('adds a field that 2% of the issues have for a tenth of a point an issue, once', async () => {
  const { cells, pointsOf } = await sharedLens(rare(1_500));
  const add = async () => expect(filled(await cells([RARE]))).toHaveLength(30);
  expect(await pointsOf(add)).toBeLessThanOrEqual(150);
  expect(await pointsOf(add)).toBe(0);
});

it.each([
  ['JQL does not know the field', { searchable: false }, {}],
  ['a search answers nothing', {}, { searchAnswersNothing: true }],
])('still finds the values when %s', async (_, more, switches) => {
  const { cells } = await sharedLens(rare(200, more), { switches });
  expect(filled(await cells([RARE]))).toEqual(['Firm 50', 'Firm 100', 'Firm 150', 'Firm 200']);
});

it('finds a value that is too new for the search index', async () => {
  const { site, cells } = await sharedLens(rare(200), { switches: { searchLagSeconds: 300 } });
  site.change({ issues: [{ id: issue('APP-7').id, custom: { [RARE]: 'Just now' } }] });
  await site.settle(10);
  expect((await cells([RARE]))[6]).toEqual(['Just now']);
});

it('keeps an added field current as issues change, at no cost to the reader', async () => {
  const { site, cells, pointsOf } = await sharedLens(rare(200));
  await cells([RARE]);
  site.change({ issues: [{ id: issue('APP-7').id, custom: { [RARE]: 'Later' } }] });
  await site.settle(10);
  expect(await pointsOf(async () => expect((await cells([RARE]))[6]).toEqual(['Later']))).toBe(0);
});
