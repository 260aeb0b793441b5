import { expect, test } from 'vitest';
import { startJira } from './small-site';

const description = {
  type: 'doc',
  version: 1,
  content: [{ type: 'paragraph', content: [{ type: 'text', text: 'Why' }] }],
};

test('an edit reads back, and its event has the changelog and the author', () => {
  const { jira, send } = startJira();
  const fields = {
    description,
    duedate: '2026-04-01',
    customfield_10034: 5,
    priority: { name: 'Low' },
    assignee: null,
  };
  const edit = {
    fields: {
      ...fields,
      customfield_1: { value: 'Low' },
      customfield_10020: 3,
      timetracking: { originalEstimate: '1d 4h' },
    },
    update: { labels: [{ add: 'c' }, { remove: 'a' }], parent: [{ set: { none: true } }] },
  };
  expect(send('ann', 'PUT issue/APP-2', edit)).toMatchObject({ status: 204, points: 1 });
  const read = send('ann', 'GET issue/APP-2').body.fields;
  expect(read).toMatchObject({
    ...fields,
    labels: ['b', 'c'],
    customfield_1: { value: 'Low' },
    customfield_10020: [{ name: 'One' }, { name: 'Three' }],
    timeestimate: 12 * 3_600,
  });
  expect(read.parent).toBeUndefined();

  const item = expect.objectContaining({ fieldId: 'assignee', from: 'ann', fromString: 'Ann', to: null });
  expect(jira.takeEvents()[0]).toMatchObject({
    eventType: 'avi:jira:updated:issue',
    atlassianId: 'ann',
    selfGenerated: true,
    changelog: { items: expect.arrayContaining([item]) },
  });
  jira.switches.asUserWritesAreSelfGenerated = false;
  send('ann', 'PUT issue/APP-2', { fields: { summary: 'Again' } });
  expect(jira.takeEvents()).toMatchObject([{ selfGenerated: false }]);
});

test('a refused edit gives a reason for each bad field and changes nothing', () => {
  const { jira, send } = startJira();
  const bad = {
    summary: ' ',
    status: { name: 'Done' },
    labels: ['two words'],
    duedate: '2026-02-30',
    assignee: { accountId: 'cat' },
    parent: { key: 'APP-10' },
    customfield_10016: 1,
    customfield_10020: 1,
    description: 'plain',
  };
  const { status, body } = send('ann', 'PUT issue/APP-2', { fields: { ...bad, priority: { name: 'Low' } } });
  expect([status, Object.keys(body.errors).sort()]).toEqual([400, Object.keys(bad).sort()]);
  expect(send('bob', 'PUT issue/APP-2', { fields: { summary: 'Mine' } }).status).toBe(400);
  expect(send('bob', 'GET issue/APP-2/editmeta').body).toEqual({ fields: {} });
  expect(jira.takeEvents()).toEqual([]);
});

test('work is started before it is done, and done asks for a resolution', () => {
  const { send, find } = startJira();
  const offered = () => send('ann', 'GET issue/APP-2/transitions?expand=transitions.fields').body.transitions;
  const take = ({ id }: { id: string }, fields = {}) =>
    send('ann', 'POST issue/APP-2/transitions', { transition: { id }, fields });
  expect(offered()).toMatchObject([{ to: { name: 'In Progress' } }]);
  const [start] = offered();
  expect([take(start).status, take(start).status]).toEqual([204, 400]);
  const [, finish] = offered();
  expect(finish.fields.resolution.required).toBe(true);
  expect(take(finish).body.errors).toEqual({ resolution: 'Resolution is required.' });
  take(finish, { resolution: { name: 'Duplicate' } });
  expect(find('ann', 'resolution = Duplicate and resolved >= startOfDay()')).toBe('APP-2');
});

test('a new issue never takes the key of a deleted one, and a sub-task needs a parent and shares its security', () => {
  const { jira, send, find } = startJira();
  jira.change({ deleteIssues: ['APP-12'] });
  const fields = { project: { key: 'APP' }, issuetype: { name: 'Sub-task' }, summary: 'New' };
  expect(Object.keys(send('ann', 'POST issue', { fields }).body.errors)).toEqual(['parent']);
  expect(send('ann', 'POST issue', { fields: { ...fields, parent: { key: 'APP-11' } } }).status).toBe(201);
  expect([find('ann', 'summary ~ new'), find('bob', 'summary ~ new')]).toEqual(['APP-13', '']);
});
