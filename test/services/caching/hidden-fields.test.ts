import { expect, it } from 'vitest';
import { issue, smallSite } from '../../support/small-site';
import { sharedLens, viewWith } from './sites';

const SECRET = 'customfield_20001';
const start = () =>
  sharedLens({
    fields: [{ id: SECRET, name: 'Takeover price', type: 'number', projectId: '200' }],
    issues: [issue('APP-1'), issue('OPS-1', { custom: { [SECRET]: 5 } })],
  });

it("never names a hidden project's field, though someone else uses it", async () => {
  const { site, lensId, call, invoke, cells } = await start();
  expect(await cells([SECRET])).toEqual([[''], ['5']]);
  await call('updateView', { viewId: 'standard', version: 0, config: viewWith([SECRET]) });
  await call('addGenerator', { config: { type: 'group', field: SECRET } });
  await site.settle();
  const edit = { field: 'summary', edits: [{ issueId: issue('APP-1').id, value: 'New' }], fields: [SECRET] };
  const answers = [
    await call('openLens', { fields: [SECRET] }, 'bob'),
    await site.rows('bob', lensId, { cells: true }),
    await call('editIssues', edit, 'bob'),
    await site.call('bob', 'listFields', {}),
  ];
  expect(JSON.stringify(answers)).not.toContain('Takeover');
  const sortBy = (field) =>
    invoke('addGenerator', { config: { type: 'sort', field, direction: 'asc' } }, 'bob');
  expect(await sortBy(SECRET)).toMatchObject({ code: (await sortBy('customfield_29999')).code });
});

it('stops naming it to someone who loses the project', async () => {
  const { site, call } = await start();
  const names = async () => (await call('openLens', { fields: [SECRET] })).fields.map(({ name }) => name);
  expect(await names()).toContain('Takeover price');
  site.change({ projects: [{ ...smallSite().projects[1], browse: ['user:admin'] }] });
  await site.clock(16 * 60);
  expect(await names()).not.toContain('Takeover price');
});
