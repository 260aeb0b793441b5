import { expect, test } from 'vitest';
import { demoSite } from '../../../sandbox/demo/demo-site';
import { parseSiteFile } from '../../../sandbox/jira/site-file';
import type { Jira } from '../../../sandbox/jira/stand-in';
import { issue, NOW, startJira } from './small-site';

const eventTypes = (jira: Jira) => jira.takeEvents().map((event) => event.eventType ?? event.type);

test('a site of bare issues gets its projects, types and statuses, and is open to all', () => {
  const issues = [
    issue(1, 'NEW-1', { type: 'Subtask', status: 'Closed', parent: 'NEW-2' }),
    issue(2, 'NEW-2'),
  ];
  const { find } = startJira({}, { users: [{ id: 'ann' }], issues });
  expect(find('ann', 'project = NEW and statusCategory = Done and type in subTaskIssueTypes()')).toBe(
    'NEW-1',
  );
});

test('a bad site names the entry and the cause', () => {
  expect(() => parseSiteFile({ issues: [issue(1, 'one')] })).toThrow('issues[0].key: must be an issue key');
  expect(() => startJira({}, { issues: [issue(1, 'A-1'), issue(2, 'A-1')] })).toThrow(
    'both have the key A-1',
  );
});

test.each([
  [
    {
      issues: [
        { id: '4', summary: 'New' },
        { id: '1', parent: 'APP-9' },
      ],
    },
    'would be its own ancestor',
  ],
  [
    { issues: [{ id: '4', summary: 'New' }], deleteIssues: ['APP-404'] },
    'APP-404, but there is no such issue',
  ],
  [{ issues: [{ id: '4', sumary: 'New' }] }, 'sumary'],
  [{ issues: [{ id: '99', key: 'APP-99' }] }, 'summary'],
])('a refused change leaves nothing behind: %j', (patch, message) => {
  const { jira } = startJira();
  const before = structuredClone(jira.site());
  expect(() => jira.change(patch)).toThrow(message);
  expect([jira.site(), jira.takeEvents()]).toEqual([before, []]);
});

test('a moved issue keeps its children, links and old key, through a restart too', () => {
  const { jira } = startJira();
  jira.change({ issues: [{ id: '2', key: 'HELP-3', assignee: null }] });
  expect(jira.takeEvents()).toMatchObject([{ jiraEventTypeName: 'issue_moved', issue: { key: 'HELP-3' } }]);
  const restarted = startJira({}, JSON.parse(JSON.stringify(jira.site())));
  expect(restarted.send('ann', 'GET issue/app-2').body).toMatchObject({
    key: 'HELP-3',
    fields: { assignee: null, project: { key: 'HELP' }, subtasks: [{ key: 'APP-9' }], issuelinks: [{}] },
  });
});

test('`updated` moves on with each change while the clock stands still, and not without one', () => {
  const { jira, send } = startJira();
  const times = ['a', 'b', 'b'].map((summary) => {
    jira.change({ issues: [{ key: 'APP-1', summary }] });
    return Date.parse(send('ann', 'GET issue/1').body.fields.updated);
  });
  expect(times).toEqual([NOW, NOW + 1, NOW + 1]);
  expect(jira.takeEvents()).toHaveLength(2);
});

test.each([
  [false, ['avi:jira:deleted:issue']],
  [true, ['avi:jira:deleted:issue', 'avi:jira:deleted:issue', 'avi:jira:deleted:issuelink']],
])('sub-tasks and links go with their issue; with events: %s', (cascadesSendEvents, types) => {
  const { jira, find } = startJira({ switches: { cascadesSendEvents } });
  jira.change({ deleteIssues: ['APP-2'] });
  expect(eventTypes(jira)).toEqual(types);
  expect(find('ann', 'id < 4')).toBe('APP-1');
});

test('projects, links and accounts have their events; a silent change and a project’s issues have none', () => {
  const { jira, find } = startJira();
  const link = { type: 'Relates', from: 'APP-1', to: 'HELP-1' };
  jira.change({ links: [link] });
  jira.change({ deleteLinks: [link] });
  jira.change({ issues: [issue(30, 'HELP-30')], silent: true });
  jira.change({ projects: [{ key: 'HELP', state: 'trashed' }] });
  expect(find('ann', 'id = 6')).toBe('');
  jira.change({ projects: [{ key: 'HELP', state: 'live' }] });
  jira.change({
    deleteProjects: ['HELP'],
    users: [{ id: 'cat', closed: true }],
    groups: [{ id: 'g-staff', name: 'All' }],
  });
  expect(eventTypes(jira).join(' ').replaceAll('avi:jira:', '')).toBe(
    'created:issuelink deleted:issuelink softdeleted:project restored:project deleted:user deleted:project',
  );
  const accounts = ['ann', 'cat'].map((accountId) => ({ accountId, updatedAt: '2026-01-01T00:00:00Z' }));
  expect(jira.reportAccounts({ accounts }).body).toEqual({
    accounts: [{ accountId: 'cat', status: 'closed' }],
  });
});

test('a big blocked project arrives as many events, and then falls silent', () => {
  const issues = Array.from({ length: 2_001 }, (_, at) => issue(at + 1, `BIG-${at + 1}`));
  const { jira } = startJira({}, { issues: [...issues, issue(9_000, 'FREE-1')] });
  const ids = (...list: string[]) => ({ data: { objects: [{ product: 'jira', type: 'issue', ids: list }] } });
  jira.change({ blockedProjects: ['BIG'] });
  expect(jira.takeEvents()).toMatchObject([
    { data: { container: { product: 'jira' } } },
    {},
    {},
    ids('2001'),
  ]);
  jira.change({
    issues: [
      { id: '1', summary: 'Unheard' },
      { id: '9000', key: 'BIG-9000' },
    ],
  });
  expect(jira.takeEvents()).toMatchObject([ids('9000')]);
});

test('the demo site follows its seed', () => {
  expect(demoSite(1, NOW)).toEqual(demoSite(1, NOW));
  expect(startJira({}, demoSite(2, NOW)).jira.site()).not.toEqual(
    startJira({}, demoSite(1, NOW)).jira.site(),
  );
});
