import { expect, it } from 'vitest';
import { unpackIssues } from '../../../src/core/issues/issue-page';
import { choicesIn, upgraded } from '../../../src/core/views/condition-choices';
import { issue, smallSite } from '../../support/small-site';
import { sharedLens } from './sites';

const users = smallSite().users.map((user) => (user.id === 'bob' ? { ...user, locale: 'de_DE' } : user));
const issues = [
  issue('APP-1', { priority: 'High' }),
  issue('APP-2', { priority: 'High' }),
  issue('APP-3', { status: 'Done', type: 'Bug', priority: 'Low' }),
];
const NAMED = ['status', 'issuetype', 'priority', 'resolution'];
const rename = (site, renamedTo: string) =>
  site.change({
    statuses: [{ name: 'Open', category: 'new', renamedTo }],
    issues: [{ id: issue('APP-1').id, summary: renamedTo }],
  });

it('lets someone edit story points under whatever name their language gives the field', async () => {
  const { call, cells } = await sharedLens({ users, issues }, { keys: ['APP-1'] });
  const issueId = issue('APP-1').id;
  const screen = await call('getEditScreen', { issueId }, 'bob');
  expect(screen.fields).toContainEqual(expect.objectContaining({ id: 'storypoints', name: 'Story-Punkte' }));
  await call('changeIssues', { changes: [{ issueId, sets: [{ field: 'storypoints', value: 3 }] }] }, 'bob');
  expect(await cells(['storypoints'])).toEqual([['3']]);
});

it('gives everyone the same names, whoever fetched an issue or a field', async () => {
  const { call, cells } = await sharedLens({ users, issues }, { keys: ['APP-1'] });
  await call('addIssues', { keys: ['APP-2', 'APP-3'] }, 'bob');
  const fields = ['duedate', 'description', 'customfield_10015', 'status'];
  await call('openLens', { fields }, 'bob');
  expect(await cells(NAMED)).toEqual([
    ['Open', 'Story', 'High', ''],
    ['Open', 'Story', 'High', ''],
    ['Done', 'Bug', 'Low', 'Done'],
  ]);
  const opened = await call('openLens', { fields });
  expect(opened.fields.map(({ name }) => name)).toEqual(['Due date', 'Description', 'Start date', 'Status']);
});

it('keeps a filter by name working after a rename', async () => {
  const { site, cells } = await sharedLens({ issues });
  rename(site, 'Backlog');
  await site.settle();
  const filters = [{ field: 'status', test: 'is', values: ['Open'] }];
  expect(await cells(['status'], 'ann', { filters })).toEqual([['Backlog'], ['Backlog']]);
});

it('matches a filter by id, whatever it calls the value', async () => {
  const { call, cells } = await sharedLens({ issues });
  const open = Object.values((await call('openLens')).page.refs).find(({ name }) => name === 'Open');
  const filters = [{ field: 'status', test: 'is-not', values: ['Offen'], ids: { Offen: open.id } }];
  expect(await cells(['status'], 'ann', { filters })).toEqual([['Done']]);
});

it('mends a translated name that an earlier release stored, and keeps filters on it working', async () => {
  const { site, cells } = await sharedLens({ issues });
  await site.sql(`UPDATE refs SET body = REPLACE(body, '"Open"', '"Offen"')`);
  await site.clock(26 * 3_600);
  const filters = [{ field: 'status', test: 'is', values: ['Offen'] }];
  expect(await cells(['status'], 'ann', { filters })).toEqual([['Open'], ['Open']]);
});

it("upgrades a condition by a former name to today's name and its id", async () => {
  const { site, call } = await sharedLens({ issues });
  rename(site, 'Backlog');
  await site.settle();
  const { page, fields } = await call('openLens', { fields: ['status'] });
  const choices = choicesIn(new Map(unpackIssues(page).map((one) => [one.id, one])), fields[0]);
  const { id } = Object.values(page.refs).find(({ name }) => name === 'Backlog');
  expect(upgraded({ values: ['open', 'Unused'] }, choices)).toEqual({
    values: ['Backlog', 'Unused'],
    ids: { Backlog: id },
  });
});

it("learns versions' order, and that one was released, within a day", async () => {
  const project = { ...smallSite().projects[0], versions: ['Zebra', 'Apple'] };
  const { site, call } = await sharedLens({
    projects: [project],
    issues: [issue('APP-1', { fixVersions: ['Apple', 'Zebra'] })],
  });
  const open = () => call('openLens', { fields: ['fixVersions'] });
  await open();
  site.change({ projects: [{ ...project, releasedVersions: ['Zebra'] }] });
  await site.clock(26 * 3_600);
  const versions = Object.values((await open()).page.refs).filter((ref) => 'released' in ref);
  expect(versions.sort((a, b) => a.position - b.position)).toMatchObject([
    { name: 'Zebra', position: 0, released: true },
    { name: 'Apple', position: 1, released: false },
  ]);
});
