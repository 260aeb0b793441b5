import { expect, it } from 'vitest';
import { WEIGHED_EVERY } from '../../../src/storage/cache-use';
import { generatedSite } from '../../bench/lenses';
import { startSite } from '../../support/site';

it('stops the lenses of an owner whose cached issues pass the quota, until they make room', async () => {
  const site = await startSite({ site: generatedSite(400) });
  const lensOf = async (as: string, jql: string) => {
    const { id: lensId } = await site.call(as, 'createLens', { name: jql });
    await site.call(as, 'addGenerator', { lensId, config: { type: 'jql', jql } });
    return { lensId };
  };
  const weigh = async (bytes: number) => {
    await site.sql(`UPDATE issues SET extras = REPEAT('x', ${bytes}) WHERE id % ${WEIGHED_EVERY} = 0`);
    await site.clock(3_600);
  };
  const large = [await lensOf('lead', 'id <= 100310'), await lensOf('lead', 'id <= 100310')];
  await site.settle();
  const { id: lensId } = await site.call('lead', 'createLens', { name: 'Small' });
  const add = (key: string) => site.invoke('lead', 'addIssues', { lensId, keys: [key] });

  // As 186 MB, held twice.
  await weigh(600_000);
  expect(await add('BIG-399')).toHaveProperty('data');

  const saved = await lensOf('lead', 'id > 100390');
  await weigh(1_000_000);
  await site.settle(60);
  expect(await add('BIG-400')).toMatchObject({ code: 'LIMIT', error: expect.stringContaining('300 MB') });
  expect(await site.call('lead', 'openLens', saved)).toMatchObject({
    page: { issues: [] },
    notices: [{ message: expect.stringContaining('300 MB') }],
  });
  await site.call('lead', 'addFolder', { lensId, name: 'Still works' });
  const others = await lensOf('person-1', 'id > 100390');
  await site.settle(60);
  expect((await site.rows('person-1', others.lensId)).rows).toHaveLength(10);

  for (const lens of large)
    for (const name of ['deleteLens', 'purgeLens']) await site.call('lead', name, lens);
  expect(await add('BIG-400')).toHaveProperty('data');
  await site.clock(600).then(() => site.settle());
  expect((await site.rows('lead', saved.lensId)).rows).toHaveLength(10);
});
