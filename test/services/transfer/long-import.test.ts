import { expect, it } from 'vitest';
import { generatedSite } from '../../bench/lenses';
import { startSite } from '../../support/site';

const file = generatedSite(900);
const partOf = (from: number, count = 300) =>
  file.issues.slice(from, from + count).map(({ key }) => ({ depth: 0, key }));

/** One person's share holds one part an hour. */
const start = () => startSite({ site: file, variables: { LENS_POINTS_PER_HOUR: '2000' } });

it('an import that outlasts its person’s share says when to go on, and loses nothing meanwhile', async () => {
  const site = await start();
  const partIds = [(await site.call('lead', 'stageImport', { rows: partOf(0) })).partId];
  for (const from of [300, 600]) {
    const { jiraPoints } = site.meters();
    const refusal = await site.invoke('lead', 'stageImport', { rows: partOf(from) });
    expect(refusal).toMatchObject({ code: 'RATE_LIMITED', error: expect.stringContaining('your share') });
    expect(site.meters().jiraPoints).toBe(jiraPoints);
    expect(refusal.wait.ms).toBeLessThanOrEqual(3_600_000);
    // The person's computer sleeps through three rounds of upkeep more.
    for (const seconds of [refusal.wait.ms / 1_000, 3_600, 3_600, 3_600]) await site.clock(seconds);
    partIds.push((await site.call('lead', 'stageImport', { rows: partOf(from) })).partId);
  }
  const { id } = await site.call('lead', 'importLens', { name: 'Long', views: [], partIds });
  const { jiraPoints } = site.meters();
  const { rows, notices } = await site.rows('lead', id);
  expect([rows.length, notices]).toEqual([900, []]);
  expect(site.meters().jiraPoints - jiraPoints).toBeLessThan(50);

  await site.clock(26 * 3_600);
  expect(await site.sql("SELECT id FROM lens_blobs WHERE lens_id LIKE 'import:%'")).toEqual([]);
});

it('a part that no hour’s share could pay for is refused for good', async () => {
  const refusal = await (await start()).invoke('lead', 'stageImport', { rows: partOf(0, 900) });
  expect(refusal).toEqual({ code: 'LIMIT', error: expect.stringContaining('418 issues an hour') });
});
