import { expect, test } from 'vitest';
import { NOW, startJira } from './small-site';

const ALL = [1, 2, 3, 4, 5, 6, 7, 8];

function start(options = {}) {
  const started = startJira(options);
  const { send } = started;
  const granted = (as: string, permission = 'BROWSE_PROJECTS') =>
    send(as, 'POST permissions/check', { projectPermissions: [{ permissions: [permission], issues: ALL }] })
      .body.projectPermissions[0].issues;
  const fetched = (as: string) =>
    send(as, 'POST issue/bulkfetch', { issueIdsOrKeys: ALL.map(String) }).body.issues.map(
      ({ id }: { id: string }) => Number(id),
    );
  return { ...started, granted, fetched };
}

test.each([
  ['ann', ALL],
  ['bob', [1, 2, 3, 4, 7]],
  ['cat', [6]],
  ['root', []],
  ['app', ALL],
])('%s reads only what roles, groups, reporting and security allow', (as, ids) => {
  const { fetched, send } = start();
  expect(fetched(as)).toEqual(ids);
  expect(send(as, 'POST search/approximate-count', { jql: 'id > 0' }).body.count).toBe(ids.length);
});

test('a permission check overlooks issue security unless switched, and editing needs Browse', () => {
  const { jira, granted, fetched } = start();
  expect(granted('bob')).toEqual([1, 2, 3, 4, 5, 7, 8]);
  expect(granted('cat', 'EDIT_ISSUES')).toEqual([6]);
  Object.assign(jira.switches, { permissionCheckHonoursSecurity: true, appSeesSecuredIssues: false });
  expect(granted('bob')).toEqual([1, 2, 3, 4, 7]);
  expect(fetched('app')).toEqual([1, 2, 3, 4, 6, 7]);
});

test('a link to a hidden issue is left out', () => {
  const { send } = start();
  const links = (as: string) => send(as, 'GET issue/APP-2?fields=issuelinks').body.fields.issuelinks;
  expect(links('ann')).toMatchObject([
    { outwardIssue: { key: 'APP-11', fields: { summary: 'Summary of APP-11' } } },
  ]);
  expect(links('bob')).toEqual([]);
});

test('a policy keeps issues from reads and edits, but not from a permission check unless switched', () => {
  const { jira, granted, fetched, send } = start();
  jira.change({ blockedProjects: ['APP'] });
  expect([fetched('ann'), fetched('app'), granted('ann')]).toEqual([[6, 7], [6, 7], ALL]);
  expect(send('ann', 'PUT issue/APP-1', { fields: { summary: 'x' } }).status).toBe(404);
  expect(send('app', 'GET data-policy/project?ids=1').body.projectDataPolicies).toEqual([
    { id: 1, dataPolicy: { anyContentBlocked: true } },
  ]);
  Object.assign(jira.switches, { permissionCheckPassesBlocked: false, dataPolicyIdCap: 1 });
  expect(granted('ann')).toEqual([6, 7]);
  expect(send('app', 'GET data-policy/project?ids=1,2').status).toBe(400);
});

test('only admins and the app read roles or check others, each as its switch says', () => {
  const { jira, send } = start();
  const roles = () => ['bob', 'root', 'app'].map((as) => send(as, 'GET project/APP/role/7').status);
  const isAdmin = (as: string) => {
    const { status, body } = send(as, 'POST permissions/check', {
      accountId: 'root',
      globalPermissions: ['ADMINISTER'],
    });
    return status === 200 ? body.globalPermissions.length === 1 : status;
  };
  expect(roles()).toEqual([401, 200, 200]);
  expect(['bob', 'root', 'app'].map(isAdmin)).toEqual([403, true, true]);
  Object.assign(jira.switches, { appMayReadRoles: false, asUserKnowsAdminister: false });
  expect(roles()).toEqual([401, 200, 401]);
  expect(['root', 'app'].map(isAdmin)).toEqual([false, true]);
  jira.switches.appMayCheckOthers = false;
  expect(isAdmin('app')).toBe(403);
});

test('a bulk fetch takes 1,000 issues only with named fields, and with lists only as switched', () => {
  const { jira, send } = start();
  const status = (count: number, ...fields: string[]) =>
    send('ann', 'POST issue/bulkfetch', { issueIdsOrKeys: Array(count).fill('1'), fields }).status;
  expect([status(1_000, 'labels'), status(1_001, 'summary'), status(101)]).toEqual([200, 400, 400]);
  jira.switches.bulkFetchTakesThousandWithLists = false;
  expect([status(101, 'labels'), status(100, 'labels'), status(1_000, 'summary')]).toEqual([400, 200, 200]);
});

test('a missing scope, a deactivated account and anything unsupported are refused', () => {
  const { jira, send } = start();
  expect(send('ann', 'GET myself', undefined, ['read:jira-work']).status).toBe(401);
  for (const call of ['GET dashboard', 'GET myself?shade=blue', 'GET issue/1?fields=votes']) {
    expect(send('ann', call).body.errorMessages[0]).toMatch('The Jira stand-in does not support');
  }
  jira.change({ users: [{ id: 'ann', active: false }] });
  expect(send('ann', 'GET myself').status).toBe(401);
});

test('a spent quota refuses every call until the next hour', () => {
  const { clock, send } = start({ pointsPerHour: 5 });
  expect(send('ann', 'GET myself')).toMatchObject({ points: 3, headers: { 'x-ratelimit-remaining': '2' } });
  expect(send('ann', 'GET myself').headers['x-ratelimit-nearlimit']).toBe('true');
  clock.now = NOW + 3_000_000;
  expect(send('app', 'GET status')).toMatchObject({
    status: 429,
    points: 0,
    headers: { 'retry-after': '600' },
  });
  clock.now = NOW + 3_600_000;
  expect(send('app', 'GET status').status).toBe(200);
});
