import { expect, it } from 'vitest';
import { shapeOf, startLens } from '../support/small-site';

const DAY = 86_400;
const names = async (site, resolver = 'listLenses') =>
  (await site.call('ann', resolver)).lenses.map(({ name }) => name);

it.each([
  '🚀 発売計画',
  `O'Neil "x" \\ ; DROP TABLE lenses; -- ?`,
  '<img src=x onerror=alert(1)>',
  ' padded ',
  '😀'.repeat(255),
])('keeps the name %j exactly, on a lens and on a folder', async (name) => {
  const { site, lensId, call } = await startLens();
  await call('updateLens', { name, description: name });
  await call('addFolder', { name });
  site.restart();
  expect((await site.call('ann', 'listLenses')).lenses).toMatchObject([{ name, description: name }]);
  expect((await site.rows('ann', lensId)).rows).toMatchObject([{ title: name }]);
});

it('lists a lens for its owner alone, with their name and their favourites', async () => {
  const { site, lensId, call } = await startLens();
  await call('setFavourite', { favourite: true });
  expect((await site.call('ann', 'listLenses')).lenses).toMatchObject([
    { id: lensId, name: 'Plan', level: 'control', favourite: true, mine: true, owner: { name: 'Ann Demo' } },
  ]);
  expect(await site.call('bob', 'listLenses')).toMatchObject({ lenses: [] });
});

it('answers a stranger as if the lens did not exist', async () => {
  const { site, invoke } = await startLens('APP-1');
  const missing = await site.invoke('bob', 'openLens', { lensId: 'no such lens' });
  expect(missing).toMatchObject({ code: 'NOT_FOUND' });
  expect(await invoke('openLens', {}, 'bob')).toEqual(missing);
  expect(await invoke('openLens', { accountId: 'ann' }, 'bob')).toEqual(missing);
});

it('creates one lens when a request is sent twice', async () => {
  const { site } = await startLens();
  const payload = { name: 'Twice', requestId: 'request-1' };
  expect(await site.call('ann', 'createLens', payload)).toEqual(
    await site.call('ann', 'createLens', payload),
  );
  expect(await names(site)).toEqual(['Plan', 'Twice']);
});

it('duplicates a lens into one that changes independently', async () => {
  const { site, row, call, shape } = await startLens('A{APP-1{B}},APP-2');
  const copy = await call('duplicateLens', { name: 'Copy' });
  await call('removeRows', { rowIds: [row.A] });
  expect(await shape()).toBe('APP-2');
  expect(shapeOf((await site.rows('ann', copy.id)).rows)).toBe('A{APP-1{B}},APP-2');
});

it('keeps a deleted lens whole in the trash for 30 days, then erases it and its cached issues', async () => {
  const { site, call, invoke, shape } = await startLens('Folder{APP-1}');
  await call('deleteLens');
  expect(await invoke('openLens')).toMatchObject({ code: 'NOT_FOUND' });
  expect([await names(site), await names(site, 'listTrash')]).toEqual([[], ['Plan']]);
  await site.clock(29 * DAY);
  await call('restoreLens');
  expect(await shape()).toBe('Folder{APP-1}');

  await call('deleteLens');
  await site.clock(30 * DAY + 60);
  expect(await invoke('restoreLens')).toMatchObject({ code: 'NOT_FOUND' });
  expect(JSON.stringify((await site.dump()).sql)).not.toMatch(/Folder|APP-1/);
});

it('deletes for good only what is in the trash', async () => {
  const { site, call, invoke } = await startLens('Folder');
  expect(await invoke('purgeLens')).toMatchObject({ code: 'NOT_FOUND' });
  await call('deleteLens');
  await call('purgeLens');
  expect(JSON.stringify((await site.dump()).sql)).not.toMatch(/Folder/);
});
