import { expect, it } from 'vitest';
import { issue, manyIssues } from '../../support/small-site';
import { LONG_AGO, sharedLens } from './sites';

const fieldsFrom = (first: number, count: number) =>
  Array.from({ length: count }, (_, at) => ({
    id: `customfield_${first + at}`,
    name: `Text ${first + at}`,
    type: 'paragraph',
  }));
const idsOf = (fields) => fields.map(({ id }) => id);
const LONG = '語'.repeat(400);

it("opens 3,000 issues with one person's five long text fields, for them and for others", async () => {
  const fields = fieldsFrom(20_000, 5);
  const custom = Object.fromEntries(idsOf(fields).map((id) => [id, LONG]));
  const { site, lensId, cells } = await sharedLens({
    fields,
    issues: manyIssues(3_000, () => ({ ...LONG_AGO, custom })),
  });
  const shown = (await cells(idsOf(fields))).flat();
  expect(shown.filter((text) => text === `${LONG.slice(0, 300)}…`)).toHaveLength(15_000);
  expect((await site.rows('bob', lensId)).rows).toHaveLength(3_000);
}, 120_000);

it("keeps one person's fields when others use more than a fetch can name", async () => {
  const fields = fieldsFrom(20_000, 141);
  const [own, ...rest] = idsOf(fields);
  const issues = manyIssues(300, () => ({ ...LONG_AGO, custom: { [own]: 'Mine' } }));
  const { call, cells, pointsOf } = await sharedLens({ fields, issues });
  await cells([own]);
  await call('openLens', { fields: rest.slice(0, 70) }, 'bob');
  await call('openLens', { fields: rest.slice(70) }, 'cat');
  expect(
    await pointsOf(async () => expect(new Set((await cells([own])).flat())).toEqual(new Set(['Mine']))),
  ).toBe(0);
});

it('opens issues that an earlier release stored with many long fields', async () => {
  const { site, lensId } = await sharedLens({ issues: manyIssues(700) });
  await site.sql(
    `UPDATE issues SET fields = CONCAT('{"summary":"Old","customfield_1":"', REPEAT('x', 9000), '"}')`,
  );
  expect((await site.rows('bob', lensId)).rows.filter(({ title }) => title === 'Old')).toHaveLength(700);
});

it('cuts a list of thousands of labels, and marks the cut', async () => {
  const labels = Array.from({ length: 5_000 }, (_, at) => `${'l'.repeat(240)}${at}`);
  const { cells } = await sharedLens({ issues: [issue('APP-1', { labels })] });
  expect((await cells(['labels']))[0][0]).toMatch(/^l+0, .*, …$/);
});
